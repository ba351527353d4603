import type { Control } from '../control/control.ts'
import { fire } from '../control/native-events.ts'
import { watchAssignments, writeText } from '../control/text-box.ts'
import { announce } from '../dom/announce.ts'
import { isFocused } from '../dom/elements.ts'
import { all, emit, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { createSuggestions, type OwnOptions } from './list/suggestions.ts'
import type { FormControl } from './parents.ts'
import type { Rules } from './rules.ts'
import type { Choice, Suggestion } from './source.ts'
import { guardSubmits } from './submit-guard.ts'
import { choiceWords } from './words.ts'

/** What a select adds. It holds the choice itself, and its box only searches. */
export interface Holder {
  own: OwnOptions
  /** Whether no choice is invalid, even with no text. */
  needsChoice(): boolean
  /** The person has finished with the text. */
  onCommit(): void
  /** Shows the choice in place of the person's text, and says whether there was one. */
  revert(): boolean
  /** The choice, if it could be given up. */
  removable(): Choice | undefined
  /** Gives the choice up, and leaves a text that the person is searching with. */
  remove(): void
}

export interface Settings {
  /** The page's own element. */
  element: FormControl
  rules(): Rules
  holder?: Holder
  /** The text names another record, or none. `isByPerson` is false for what a script or a reset did. */
  onChoice(choice: Suggestion | undefined, isByPerson: boolean, before?: Choice): void
}

export interface Combobox {
  /** The choice, if the text still is its label. */
  choice(): Suggestion | undefined
  /** Shows a choice, or a text that is then looked up. */
  set(choice: Suggestion | undefined, text?: string): void
  /** Takes in a text that came with no event: from a script, or restored by the browser. */
  catchUp(): void
  /** Works out the value and the problem again, as after new options or a new language. */
  publish(): void
  /** Whether the text was a script's, and has no choice yet. */
  isLookingUp(): boolean
  /** Asks again, since the source has changed. */
  refresh(): void
  destroy: Cleanup
}

export function tellOfChoice(input: Element, choice: Choice | undefined): void {
  emit(input, 'graft:autocomplete-change', { id: choice?.id ?? null, label: choice?.label ?? null })
}

/** Keeps an input's text, its list and its one choice in agreement. */
export function createCombobox(
  input: HTMLInputElement,
  control: Control,
  settings: Settings,
): Combobox {
  const { element, rules, holder } = settings
  let chosen: Suggestion | undefined
  /** The text that `chosen` and the search are about. */
  let text = ''
  let isByPerson = false
  /** The choice whose label is being written. */
  let picked: Suggestion | undefined

  const isAwaited = (): boolean => !chosen && !!text.trim() && list.isPending()
  const isUnresolved = (): boolean => !chosen && !!text.trim() && !rules().freeText
  const removable = (): Choice | undefined => (holder ? holder.removable() : chosen)

  function publish(): void {
    const isBlank = !text.trim() && !!text && input.required
    const isInvalid = isUnresolved() || (!chosen && (isBlank || holder?.needsChoice()))
    control.publish({ value: chosen?.id ?? '', problem: isInvalid ? list.problem() : '' })
    clearButton?.follow()
  }

  function choose(choice: Suggestion | undefined): void {
    const before = chosen
    chosen = choice
    if (choice || isByPerson) parents?.note()
    publish()
    settings.onChoice(choice, isByPerson, before)
  }

  function onAnswer(): void {
    if (!chosen) choose(list.match(text))
    if (list.isPending()) return
    if (!isFocused(input)) finish()
    // An Enter that has waited for this answer has finished with the text.
    guard.release()
  }

  /** The one way in which the kit writes a label for the person. */
  function pick(choice: Suggestion): void {
    isByPerson = true
    list.ask()
    list.close()
    picked = choice
    // By way of the browser, so that it can be undone. That fires `input`.
    if (isFocused(input)) input.select()
    if (!(
      isFocused(input) &&
      choice.label &&
      document.execCommand?.('insertText', false, choice.label)
    )) {
      writeText(input, choice.label)
      fire(input, 'input')
    }
    picked = undefined
    fire(input, 'change')
    holder?.onCommit()
  }

  function emptyText(): void {
    writeText(input, '')
    fire(input, 'input')
    fire(input, 'change')
    list.close()
  }

  function removeChoice(): void {
    const choice = removable()
    if (!choice) return
    announce(message(choiceWords, 'choiceRemoved', input, { label: choice.label }), input)
    if (holder) holder.remove()
    else emptyText()
  }

  /** Every answer so far was for the old parent. */
  function onNewParent(): void {
    removeChoice()
    if (holder && isByPerson && text.trim()) return onInput()
    list.refresh()
  }

  function clear(): void {
    holder?.revert()
    removeChoice()
    if (text && !holder) emptyText()
    control.hideProblem()
  }

  /** After a commit: the label in its own spelling, or else the problem. */
  function finish(): void {
    if (chosen && isByPerson && text !== chosen.label.replace(/[\r\n]/g, '')) pick(chosen)
    control.showProblem(input.validity.customError ? input.validationMessage : '')
    if (isByPerson) holder?.onCommit()
  }

  function commit(): void {
    list.close()
    if (chosen || !text.trim()) list.ask()
    // The text is still looked up, but nothing opens the list again.
    if (list.isPending()) list.search()?.askNext()
    else finish()
  }

  function firstQuery(): string {
    catchUp()
    return chosen && holder ? '' : text.trim()
  }

  function set(choice: Suggestion | undefined, wanted = choice?.label ?? ''): void {
    isByPerson = false
    writeText(input, wanted)
    text = input.value
    list.close()
    control.hideProblem()
    if (choice || !text.trim()) list.ask()
    else list.lookUp(text.trim())
    choose(choice)
  }

  function catchUp(): void {
    if (!picked && !holder && input.value !== text) set(undefined, input.value)
  }

  /** A select's box is not one of the page's fields. Only a tool that goes on to send `input` is typing. */
  function undoAssignment(): void {
    queueMicrotask(() => writeText(input, text))
  }

  function onInput(): void {
    // `maxlength` may have cut the label, and a line break cannot be typed.
    if (picked) writeText(input, picked.label)
    text = input.value
    if (picked) return choose(picked)
    isByPerson = true
    guard.drop()
    list.ask(text.trim() || (isFocused(input) ? '' : undefined), rules().debounce)
    choose(undefined)
    if (isFocused(input)) list.show()
    else list.close()
  }

  const settle = (): unknown => holder && isByPerson && !isAwaited() && commit()
  const guard = guardSubmits({ element, input, control, settle, isAwaited, isUnresolved })
  const list = createSuggestions(input, {
    element,
    control,
    rules,
    own: holder?.own,
    chosen: () => chosen,
    firstQuery,
    pick,
    commit,
    revert: holder?.revert,
    onAnswer,
    dropSubmit: guard.drop,
  })
  const { watchParents, addClearButton } = rules().tools
  const parents = watchParents?.(element, rules, onNewParent)
  const isClearable = (): boolean => rules().clearable && (!!removable() || (!holder && !!text))
  const clearButton = addClearButton?.(input, control, isClearable, clear)

  return {
    choice() {
      catchUp()
      return chosen
    },
    set,
    catchUp,
    publish,
    isLookingUp: () => !isByPerson && !chosen && !!text.trim(),
    refresh: list.refresh,
    destroy: all(
      listen(input, 'input', onInput, true),
      listen(input, 'invalid', () => {
        if (!isFocused(input)) finish()
      }),
      watchAssignments(input, holder ? undoAssignment : catchUp),
      guard.destroy,
      clearButton?.destroy,
      parents?.destroy,
      list.destroy,
      () => control.destroy(),
    ),
  }
}
