import { secondNameOf } from '../control/carrier.ts'
import { Control } from '../control/control.ts'
import { all, listen } from '../dom/listen.ts'
import { createCombobox, type Combobox, type Settings } from './combobox.ts'
import type { Choice } from './source.ts'

/** The choice as JSON. A cached copy of the page could not tell two equal labels apart without it. */
const CHOICE = 'data-graft-choice'

/** Makes an input a combobox, whose id is submitted under a second name. */
export function forInput(
  input: HTMLInputElement,
  settings: Omit<Settings, 'onChoice'>,
  name?: string,
): Combobox {
  const secondName = secondNameOf('autocomplete', input, name)
  const control = new Control({
    element: input,
    validator: input,
    catchUp: () => combobox.catchUp(),
    reset: () => combobox.set(initial(), input.defaultValue),
  })
  control.submitAs(secondName)

  function onChoice(choice: Choice | undefined, isByPerson: boolean): void {
    if (choice) input.setAttribute(CHOICE, JSON.stringify([choice.id, input.value]))
    else input.removeAttribute(CHOICE)
    if (!isByPerson) control.commit(input.value)
  }

  /** The browser does not know of the `change` that taking an option sends, and would send another. */
  function onChange(event: Event): void {
    const isNews = control.commit(input.value)
    if (event.isTrusted && !isNews) event.stopImmediatePropagation()
  }

  function initial(): Choice | undefined {
    const id = input.getAttribute('data-value')
    return id && input.defaultValue.trim() ? { id, label: input.defaultValue } : undefined
  }

  const [id, label] = JSON.parse(input.getAttribute(CHOICE) ?? '[]')
  const combobox = createCombobox(input, control, { ...settings, onChoice })
  const { value } = input
  if (label === value) combobox.set({ id, label })
  else combobox.set(value === input.defaultValue ? initial() : undefined, value)

  return {
    ...combobox,
    destroy: all(listen(input, 'change', onChange, true), combobox.destroy, () => {
      // A choice other than the page's own has to outlast a rebuild().
      if (input.getAttribute(CHOICE) === JSON.stringify(Object.values(initial() ?? {})))
        input.removeAttribute(CHOICE)
    }),
  }
}
