import { secondNameOf } from '../control/carrier.ts'
import { Control } from '../control/control.ts'
import { all, listen } from '../dom/listen.ts'
import { createCombobox, type Combobox, type Rules } from './combobox.ts'
import { findLabel } from './search.ts'
import type { Choice } from './source.ts'

/** The choice as JSON. A cached copy of the page could not tell two equal labels apart without it. */
const CHOICE = 'data-graft-choice'

const WATCHED = [
  'data-autocomplete',
  'data-limit',
  'data-debounce',
  'data-free-text',
  'data-value',
  'value',
]

/** Makes an input a combobox, whose id is submitted under a second name. */
export function forInput(input: HTMLInputElement, readRules: () => Rules, name?: string): Combobox {
  let rules = readRules()
  const secondName = (): string | undefined => secondNameOf('autocomplete', input, name)
  secondName()
  const control = new Control({
    element: input,
    validator: input,
    configure,
    catchUp: () => combobox.catchUp(),
    reset: () => combobox.set(initial(), input.defaultValue),
  })
  control.carry('value', secondName())
  control.watch(WATCHED)
  let isAttached = true
  let givenId = input.getAttribute('data-value')
  let givenLabel = input.defaultValue

  function configure(changed: ReadonlySet<string>): void {
    rules = readRules()
    control.carry('value', secondName())
    combobox.follow(rules)
    if (changed.has('data-autocomplete')) combobox.refresh()
    const id = input.getAttribute('data-value')
    const isNewId = id !== givenId
    const isNewLabel = input.defaultValue !== givenLabel
    givenId = id
    givenLabel = input.defaultValue
    if (!isNewId || id === null || id === (combobox.choice()?.id ?? '')) return
    if (!id) combobox.set(undefined)
    else if (isNewLabel && givenLabel.trim()) combobox.set({ id, label: givenLabel })
    else if (combobox.isLookingUp()) showAsFirst({ id, label: input.value })
    else showWithoutLabel(id)
  }

  /** A reset brings back the default together with `data-value`, so the two have to agree. */
  function showAsFirst(choice: Choice): void {
    input.defaultValue = givenLabel = choice.label
    combobox.set(choice)
  }

  /** The old label would name another record, so the id stands in until the source gives its own. */
  async function showWithoutLabel(id: string): Promise<void> {
    const namesakes = input.value.trim()
    showAsFirst({ id, label: id })
    const isDue = (): boolean => isAttached && combobox.choice()?.id === id
    const label = await findLabel(rules, id, [namesakes, ''], isDue)
    if (label === undefined || !isDue()) return
    showAsFirst({ id, label })
  }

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
  const combobox = createCombobox(input, control, { ...rules, onChoice })
  const { value } = input
  if (label === value) combobox.set({ id, label })
  else combobox.set(value === input.defaultValue ? initial() : undefined, value)

  return {
    ...combobox,
    choice() {
      if (isAttached) control.followMarkup()
      return combobox.choice()
    },
    destroy: all(listen(input, 'change', onChange, true), combobox.destroy, () => {
      isAttached = false
      // A choice other than the page's own has to outlast a rebuild().
      if (input.getAttribute(CHOICE) === JSON.stringify(Object.values(initial() ?? {})))
        input.removeAttribute(CHOICE)
    }),
  }
}
