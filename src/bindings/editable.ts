import { ContentEditable } from '../contenteditable/content-editable.ts'
import type { Control } from '../control/control.ts'
import { members } from '../control/members.ts'
import { link, type Binding, type LiveProps } from './link.ts'

/** What a textarea has as attributes. */
export interface EditableSettings {
  /** The name under which a form sends the text. */
  name?: string
  /** The tag of the element. @default 'div' */
  as?: keyof HTMLElementTagNameMap
  placeholder?: string
  required?: boolean
  disabled?: boolean
}

export const editableAttributesOf = (props: EditableSettings): object => ({
  'data-submit-as': props.name,
  'data-placeholder': props.placeholder,
  'data-required': props.required || undefined,
  disabled: props.disabled || undefined,
})

export function bindEditable(element: HTMLElement, props: LiveProps): Binding {
  const editable = new ContentEditable(element)
  const control = members.get(element) as Control

  function read(): string | null {
    control.followMarkup()
    return (!control.problem && editable.text()) || null
  }

  let given: string | undefined

  function give(text: string): void {
    const isNew = text !== given
    given = text
    // No value is also what a flagged text gives, and that has to stay.
    if (!isNew || (!text && editable.text() && !read())) return
    element.setAttribute('data-value', text)
    editable.setText(text)
  }

  return link(element, props, {
    followsRules: true,
    read,
    give,
    restore: (text) => editable.setText(text),
    destroy: () => editable.destroy(),
  })
}
