import { CarryingControl, secondNameOf } from '../control/carrier.ts'
import { isUnderUserEvent } from '../control/text-box.ts'
import { isFocused } from '../dom/elements.ts'
import { all, listen } from '../dom/listen.ts'
import { AUTOCOMPLETE_ATTRIBUTES } from './behaviour.ts'
import { createCombobox, tellOfChoice } from './combobox.ts'
import { recordsFor, type Search } from './list/search.ts'
import type { AutocompleteOptions, Rules } from './rules.ts'
import type { Choice, Chooser, PageSource } from './source.ts'

/** The choice as JSON. A cached copy of the page could not tell two equal labels apart without it. */
const CHOICE = 'data-graft-choice'

/** The label that came with `data-value`. React copies each later text into the `value` attribute. */
const firstChoices = new WeakMap<Element, Choice>()

/** Inputs that show an id for want of its label. The search goes on if one is attached again. */
const unlabelled = new WeakSet<Element>()

/** Makes an input a combobox, whose id is submitted under a second name. */
export function forInput(
  input: HTMLInputElement,
  readRules: () => Rules,
  options: AutocompleteOptions,
): Chooser {
  let rules = readRules()
  const secondName = (): string | undefined => secondNameOf('autocomplete', input, options.submitAs)
  secondName()
  const control = new CarryingControl({
    element: input,
    validator: input,
    isOption: (name) => name === 'value' || AUTOCOMPLETE_ATTRIBUTES.includes(name),
    configure,
    catchUp: () => combobox.catchUp(),
    reset,
  })
  control.carry('value', secondName())
  control.watch()
  let isAttached = true
  let givenId = input.getAttribute('data-value')
  let givenLabel = input.defaultValue
  if (firstChoices.get(input)?.id !== givenId) noteFirst(givenLabel)

  function configure(changed: ReadonlySet<string>): void {
    rules = readRules()
    control.carry('value', secondName())
    combobox.publish()
    if (changed.has('data-autocomplete')) combobox.refresh()
    const id = input.getAttribute('data-value')
    const isNewId = id !== givenId
    const isNewLabel = input.defaultValue !== givenLabel
    givenId = id
    givenLabel = input.defaultValue
    const shown = combobox.choice()
    const isShown = id === (shown?.id ?? '')
    if (isNewId) noteFirst(isShown && !isNewLabel ? (shown?.label ?? '') : givenLabel)
    if (!isNewId || id === null) return
    // A reset must not bring the old label back with this id.
    if (isShown && shown && !isNewLabel) input.defaultValue = givenLabel = shown.label
    if (isShown) return
    if (!id) combobox.set(undefined)
    else if (isNewLabel && givenLabel.trim()) combobox.set({ id, label: givenLabel })
    else if (combobox.isLookingUp()) showAsFirst({ id, label: input.value })
    else showWithoutLabel(id)
  }

  /** A reset brings back the default together with `data-value`, so the two have to agree. */
  function showAsFirst(choice: Choice): void {
    input.defaultValue = givenLabel = choice.label
    noteFirst(choice.label)
    combobox.set(choice)
  }

  function noteFirst(label: string): void {
    if (givenId) firstChoices.set(input, { id: givenId, label })
    else firstChoices.delete(input)
  }

  /** A default that only repeats the chosen label keeps its id. Any other new one is looked up. */
  function reset(): void {
    const shown = combobox.choice()
    const repeated = shown?.label === input.defaultValue ? shown : undefined
    combobox.set(initial() ?? repeated, input.defaultValue)
  }

  /** The old label would name another record, so the id stands in until the source gives its own. */
  async function showWithoutLabel(id: string): Promise<void> {
    const namesakes = input.value.trim()
    showAsFirst({ id, label: id })
    unlabelled.add(input)
    const isDue = (): boolean => isAttached && combobox.choice()?.id === id
    const label = await findLabel(rules.source!, rules.limit, id, [namesakes, ''], isDue)
    if (label === undefined || !isDue()) return
    unlabelled.delete(input)
    showAsFirst({ id, label })
  }

  function onChoice(choice: Choice | undefined, isByPerson: boolean, before?: Choice): void {
    if (choice) input.setAttribute(CHOICE, JSON.stringify([choice.id, input.value]))
    else input.removeAttribute(CHOICE)
    if (!isByPerson) control.commit(input.value)
    else if (choice?.id !== before?.id) tellOfChoice(input, choice)
  }

  /** The browser does not know of the `change` that taking an option sends, and would send another. */
  function onChange(event: Event): void {
    const isNews = control.commit(input.value)
    const isBrowsersOwn = event.isTrusted || (isUnderUserEvent(input) && !isFocused(input))
    if (isBrowsersOwn && !isNews) event.stopImmediatePropagation()
  }

  function initial(): Choice | undefined {
    const first = firstChoices.get(input)
    return first?.label.trim() && first.label === input.defaultValue ? first : undefined
  }

  const [id, label] = JSON.parse(input.getAttribute(CHOICE) ?? '[]')
  const combobox = createCombobox(input, control, { element: input, rules: () => rules, onChoice })
  const { value } = input
  if (label === value) combobox.set({ id, label })
  else combobox.set(value === input.defaultValue ? initial() : undefined, value)
  if (unlabelled.delete(input) && givenId && value === givenId) showWithoutLabel(givenId)

  return {
    choices() {
      if (isAttached) control.followMarkup()
      const choice = combobox.choice()
      return choice ? [choice] : []
    },
    set: ([choice]) => combobox.set(choice),
    destroy: all(listen(input, 'change', onChange, true), combobox.destroy, () => {
      isAttached = false
      // A choice other than the page's own has to outlast a rebuild().
      if (input.getAttribute(CHOICE) === JSON.stringify(Object.values(initial() ?? {})))
        input.removeAttribute(CHOICE)
    }),
  }
}

/** Of each query, in pages. The protocol has no way to ask for an id, so the look-up is bounded. */
const PAGES_TO_LOOK_THROUGH = 5

/** Looks for an id's label among the first answers to some queries, for as long as it is due. */
async function findLabel(
  source: PageSource,
  limit: number,
  id: string,
  queries: string[],
  isDue: () => boolean,
): Promise<string | undefined> {
  const labelIn = (search: Search | undefined): string | undefined =>
    search?.known.find((choice) => choice.id === id)?.label
  const isEnough = (search: Search, pages: number): boolean =>
    labelIn(search) !== undefined || pages === PAGES_TO_LOOK_THROUGH || !isDue()
  for (const query of new Set(queries)) {
    const label = isDue() ? labelIn(await recordsFor(source, query, limit, isEnough)) : undefined
    if (label !== undefined) return label
  }
  return undefined
}
