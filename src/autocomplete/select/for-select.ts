import type { Entry } from '../../control/control.ts'
import { create, isFocused, uniqueId } from '../../dom/elements.ts'
import { all, listen } from '../../dom/listen.ts'
import { isOwned } from '../../dom/ownership.ts'
import { removeUnseen } from '../../dom/unseen.ts'
import { createCombobox, tellOfChoice } from '../combobox.ts'
import type { Rules } from '../rules.ts'
import type { Chooser, Suggestion } from '../source.ts'
import { BOX } from './copy.ts'
import {
  addBlankOption,
  addOption,
  blankOptionOf,
  defaultOptionOf,
  idOf,
  isPlaceholder,
  removeAddedOptions,
  selectedOptionOf,
  selectQuietly,
  suggestionOf,
  valueFor,
} from './options.ts'
import { createStandIn } from './stand-in.ts'

const choiceOf = (option: HTMLOptionElement | undefined): Suggestion | undefined =>
  option && !isPlaceholder(option) ? suggestionOf(option) : undefined

const isSame = (one: Suggestion | undefined, other: Suggestion | undefined): boolean =>
  one?.id === other?.id && one?.label === other?.label

/** Puts a combobox in a single select's place. Searching is not choosing: the select changes when an option is taken. */
export function forSelect(select: HTMLSelectElement, readRules: () => Rules): Chooser {
  // Without an id, a morph would make it into the page's next input.
  const input = create('input', { type: 'text', id: uniqueId() })
  const view = { input, box: input, follow, onAssignment, onOptions, configure, reset, entries }
  const { control, work, own, rules, edit, tell, start } = createStandIn(select, readRules, view)
  input.setAttribute(BOX, idOf(select))
  /** Whether the box has the person's text, and not the label of the select's choice. */
  let hasDraft = false
  /** Whether they emptied the box on the way to that text. */
  let wasEmptied = false
  /** What the select stood for when it was last looked at. */
  let knownId = idOf(select)
  let givenId = select.getAttribute('data-value')

  const selected = (): Suggestion | undefined => choiceOf(selectedOptionOf(select))
  const canBeEmpty = (): boolean => !!rules().source || !!blankOptionOf(select)
  const isEmptied = (): boolean => wasEmptied && !combobox.choice() && canBeEmpty()
  const removable = (): Suggestion | undefined => (canBeEmpty() ? selected() : undefined)

  const combobox = createCombobox(input, control, {
    element: select,
    rules,
    holder: { own, needsChoice, onCommit, revert, removable, remove },
    onChoice(_, isByPerson) {
      hasDraft = isByPerson
      wasEmptied = isByPerson && (wasEmptied || !input.value.trim())
    },
  })

  /** To the browser, a prompt with no value attribute meets `required`. */
  function needsChoice(): boolean {
    return select.required && (selected() ? isEmptied() : !!select.value)
  }

  /** A form that is read before the commit has what the commit will take. */
  function entries(): Entry[] | undefined {
    const named = hasDraft ? combobox.choice() : undefined
    return select.name && (named || isEmptied()) ? [[select.name, named?.id ?? '']] : undefined
  }

  /** Not on each key: a label may be the start of another, and many a select submits its form on `change`. */
  function onCommit(): void {
    const choice = combobox.choice()
    if (!hasDraft) return
    if (!choice && input.value.trim()) {
      if (isEmptied() && selected()) remove()
      return
    }
    const isChanged =
      (!!choice || canBeEmpty()) && take(choice?.option ? choiceOf(choice.option) : choice)
    show()
    work.finishText()
    if (isFocused(input)) input.select()
    if (isChanged) report()
  }

  /** Selects a record's option, or the blank one. Says whether that is a change. */
  function take(choice: Suggestion | undefined): boolean {
    if (isSame(choice, selected())) return false
    edit(() => selectQuietly(choice ? addOption(select, choice) : addBlankOption(select), true))
    return true
  }

  function report(): void {
    const choice = selected()
    tell()
    tellOfChoice(input, choice)
  }

  function remove(): void {
    take(undefined)
    knownId = ''
    input.setAttribute(BOX, '')
    if (!hasDraft) show()
    report()
  }

  function revert(): boolean {
    if (!hasDraft) return false
    show()
    work.finishText()
    if (isFocused(input)) input.select()
    return true
  }

  function show(choice = selected()): void {
    knownId = choice?.id ?? ''
    input.setAttribute(BOX, knownId)
    // Every copy has this text then, unless a script has emptied it.
    if (choice) input.defaultValue = choice.label
    combobox.set(choice)
    // If a morph has set it, the person's text comes back before this task ends.
    setTimeout(() => hasDraft || work.finishText())
  }

  /** A script that empties a server's select finds no blank option to select. */
  function keepSomethingSelected(): void {
    if (rules().source && select.length && select.selectedIndex < 0)
      edit(() => selectQuietly(addBlankOption(select), true))
  }

  /** A framework sets the value that it knows on every render, which must not end a search. */
  function onAssignment(): void {
    keepSomethingSelected()
    const isRepeat = hasDraft && idOf(select) === knownId && (isFocused(input) || isOwned(select))
    if (isRepeat) combobox.publish()
    else show()
  }

  function follow(): void {
    keepSomethingSelected()
    const isUpToDate = hasDraft ? idOf(select) === knownId : isSame(selected(), combobox.choice())
    if (isUpToDate) combobox.publish()
    else show()
  }

  function onOptions(): void {
    if (!rules().source) combobox.refresh()
    // A select picks its first option when its options change, which must not end a search either.
    if (hasDraft && isFocused(input)) knownId = idOf(select)
  }

  function configure(changed: ReadonlySet<string>): void {
    combobox.publish()
    if (changed.has('data-autocomplete')) combobox.refresh()
    const id = select.getAttribute('data-value')
    if (id !== givenId && id !== null && id !== idOf(select)) select.value = valueFor(select, id)
    givenId = id
  }

  /** The core has the box follow once the browser has reset the select. */
  function reset(): void {
    edit(() => removeAddedOptions(select))
    const choice = choiceOf(defaultOptionOf(select))
    input.defaultValue = choice?.label ?? ''
    combobox.set(choice)
  }

  /** The next key replaces the label, as it would start a new search in a native select. */
  function selectLabel(): void {
    if (!hasDraft && input.selectionStart === input.selectionEnd) input.select()
  }

  /** A press on a selected text would put the caret there. */
  function onMouseDown(event: MouseEvent): void {
    if (hasDraft || event.button || !input.value) return
    event.preventDefault()
    input.focus()
    input.select()
  }

  return {
    choices() {
      if (input.parentNode) follow()
      const choice = selected()
      return choice ? [choice] : []
    },
    // The label is the option's own. Without a source, an id that no option has is no choice.
    set([choice]) {
      if (rules().source)
        edit(() => (choice?.id ? addOption(select, choice) : addBlankOption(select)))
      select.value = valueFor(select, choice?.id ?? '')
    },
    destroy: all(
      start(),
      listen(input, 'focus', selectLabel),
      listen(input, 'mousedown', onMouseDown),
      listen(input, 'click', selectLabel),
      combobox.destroy,
      () => removeUnseen(input),
    ),
  }
}
