import { ContentEditable } from '../contenteditable/content-editable.ts'
import type { Control } from '../control/control.ts'
import { members } from '../control/registry.ts'
import { link, type Binding, type LiveProps } from './link.ts'

export function bindEditable(element: HTMLElement, props: LiveProps): Binding {
  const editable = new ContentEditable(element)
  const control = members.get(element) as Control

  function read(): string | null {
    control.followMarkup()
    return (!control.problem && editable.text()) || null
  }

  return link(element, props, {
    read,
    // No value is also what a flagged text gives, and that has to stay.
    give: (text) =>
      (text || read() || !editable.text()) && element.setAttribute('data-value', text),
    restore: (text) => editable.setText(text),
    destroy: () => editable.destroy(),
  })
}
