import { all } from '../dom/listen.ts'
import { onReset } from '../dom/forms.ts'
import { submitAs } from '../dom/submit-as.ts'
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
  const twin = submitAs(
    'autocomplete',
    input,
    input.getAttribute('data-submit-as') ?? name,
    () => combobox.choice()?.id ?? '',
  )

  function onChoice(choice: Choice | undefined): void {
    if (choice) input.setAttribute(CHOICE, JSON.stringify([choice.id, input.value]))
    else input.removeAttribute(CHOICE)
    twin?.sync()
  }

  function initial(): Choice | undefined {
    const id = input.getAttribute('data-value')
    return id && input.defaultValue.trim() ? { id, label: input.defaultValue } : undefined
  }

  const [id, label] = JSON.parse(input.getAttribute(CHOICE) ?? '[]')
  const combobox = createCombobox(input, { ...settings, onChoice })
  const { value } = input
  combobox.set(
    label === value ? { id, label } : value === input.defaultValue ? initial() : undefined,
    value,
  )

  return {
    ...combobox,
    destroy: all(
      onReset(input, () => combobox.set(initial(), input.defaultValue)),
      combobox.destroy,
      () => {
        twin?.destroy()
        // A choice other than the page's own has to outlast a rebuild().
        if (input.getAttribute(CHOICE) === JSON.stringify(Object.values(initial() ?? {})))
          input.removeAttribute(CHOICE)
      },
    ),
  }
}
