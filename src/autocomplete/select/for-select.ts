import { create, isFocused, uniqueId } from '../../dom/elements.ts'
import { all } from '../../dom/listen.ts'
import { isOwned } from '../../dom/ownership.ts'
import { createCombobox } from '../combobox.ts'
import type { Rules } from '../rules.ts'
import type { Choice, Chooser, Suggestion } from '../source.ts'
import { BOX } from './copy.ts'
import {
  addOption,
  defaultOptionOf,
  idOf,
  idOfOption,
  labelOf,
  removeAddedOptions,
  valueFor,
} from './options.ts'
import { createStandIn } from './stand-in.ts'

const choiceOf = (option: HTMLOptionElement | undefined): Choice | undefined =>
  idOfOption(option) ? { id: option!.value, label: labelOf(option!) } : undefined

/** Puts a combobox in a single select's place. */
export function forSelect(select: HTMLSelectElement, readRules: () => Rules): Chooser {
  // Without an id, a morph would make it into the page's next input.
  const input = create('input', { type: 'text', id: uniqueId() })
  const view = { input, box: input, follow, onAssignment, onOptions, configure, reset }
  const { control, work, own, rules, edit, tell, start } = createStandIn(select, readRules, view)
  input.setAttribute(BOX, idOf(select))
  control.commit(idOf(select))
  /** Whether the person has changed the text, and the page has not been told. */
  let hasDraft = false
  let givenId = select.getAttribute('data-value')

  const combobox = createCombobox(input, control, { rules, own, needsChoice, onChoice, onCommit })

  /** To the browser, a prompt with no value attribute meets `required`. */
  function needsChoice(): boolean {
    const isUnselected = select.length > 0 && select.selectedIndex < 0
    return isUnselected || (select.required && !!select.value && !idOf(select))
  }

  function onChoice(choice: Suggestion | undefined, isByPerson: boolean): void {
    const id = choice?.id ?? ''
    input.setAttribute(BOX, id)
    // Every copy has this text then, unless a script has emptied it.
    if (choice) input.defaultValue = choice.label
    const isFromSelect = idOf(select) === id
    // A script that empties a server's select finds no blank option to select.
    const lacksBlank = !!rules().source && select.length > 0 && select.selectedIndex < 0
    if (lacksBlank || (!isFromSelect && (isByPerson || choice))) makeRoomFor(choice)
    if (lacksBlank || !isFromSelect) selectQuietly(id)
    hasDraft = isByPerson
    if (isByPerson) return
    // If a morph has set it, the person's text comes back before this task ends.
    setTimeout(() => hasDraft || work.finishText())
  }

  /** Not on each key: many a select submits its form on `change`. */
  function onCommit(isEmptiedByParent?: boolean): void {
    if (!input.validity.valid && !isEmptiedByParent) return
    hasDraft = false
    work.finishText()
    if (control.commit(idOf(select))) tell()
  }

  function makeRoomFor(choice: Suggestion | undefined): void {
    if (rules().source) edit(() => addOption(select, choice))
  }

  /** Past React's own property. Without a placeholder, '' selects nothing. */
  function selectQuietly(id: string): void {
    Reflect.set(HTMLSelectElement.prototype, 'value', valueFor(select, id), select)
  }

  const selected = (): Choice | undefined => choiceOf(select.options[select.selectedIndex])

  /** The page knows of a choice that came from the select, unlike a text that a tool has assigned. */
  function show(choice: Choice | undefined): void {
    combobox.set(choice)
    control.commit(choice?.id ?? '')
  }

  /** A framework sets the value that it knows on every render, which must not end a search. */
  function onAssignment(): void {
    const isRepeat = hasDraft && !control.isChanged(idOf(select))
    if (isRepeat && (isFocused(input) || isOwned(select)))
      selectQuietly(combobox.choice()?.id ?? '')
    else show(selected())
  }

  function follow(): void {
    const choice = selected()
    const shown = combobox.choice()
    // With nothing selected, what the person is typing stays.
    if (choice?.id !== shown?.id || choice?.label !== shown?.label) show(choice)
    else combobox.publish()
  }

  function onOptions(): void {
    if (!rules().source) combobox.refresh()
    // A select picks its first option when its options change.
    if (combobox.isSearching()) selectQuietly('')
  }

  function configure(changed: ReadonlySet<string>): void {
    combobox.publish()
    if (changed.has('data-autocomplete')) combobox.refresh()
    const id = select.getAttribute('data-value')
    if (id !== givenId && id !== null && id !== idOf(select)) select.value = valueFor(select, id)
    givenId = id
  }

  function reset(): void {
    edit(() => removeAddedOptions(select))
    const choice = choiceOf(defaultOptionOf(select))
    // The browser is about to reset the input too.
    input.defaultValue = choice?.label ?? ''
    show(choice)
  }

  return {
    choices() {
      const choice = combobox.choice()
      return choice ? [choice] : []
    },
    // The label is the option's own. Without a source, an id that no option has is no choice.
    set([choice]) {
      makeRoomFor(choice?.id ? choice : undefined)
      select.value = valueFor(select, choice?.id ?? '')
    },
    destroy: all(start(), combobox.destroy, () => input.remove()),
  }
}
