import type { Control } from '../control/control.ts'
import { controlsOf } from '../control/forms.ts'
import { addCheck, defer, hold, type Release } from '../control/gate.ts'
import { fire, submitImplicitly } from '../control/native-events.ts'
import { watchAssignments, writeText } from '../control/text-box.ts'
import { announce } from '../dom/announce.ts'
import { isFocused } from '../dom/elements.ts'
import { all, emit, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { createSuggestions, type OwnOptions } from './list/suggestions.ts'
import type { Rules } from './rules.ts'
import type { Choice, Suggestion } from './source.ts'
import { choiceWords } from './words.ts'

export interface Settings {
  rules(): Rules
  /** Given for a select, whose list shows everything when it opens on a choice. */
  own?: OwnOptions
  /** Whether no choice is invalid, even with no text. */
  needsChoice?(): boolean
  /** The person has finished with the text, or has emptied it by changing a parent. */
  onCommit?(isEmptiedByParent?: boolean): void
  /** `isByPerson` is false for a change that script or a reset made. */
  onChoice(choice: Suggestion | undefined, isByPerson: boolean): void
}

export interface Combobox {
  /** The choice, if the text still is its label. */
  choice(): Choice | undefined
  /** Shows a choice, or a text that is then looked up. */
  set(choice: Choice | undefined, text?: string): void
  /** Takes in a text that came with no event: from a script, or restored by the browser. */
  catchUp(): void
  /** Works out the value and the problem again, as after new options or a new language. */
  publish(): void
  /** Whether the text was a script's, and has no choice yet. */
  isLookingUp(): boolean
  /** Whether the person is in the middle of a search. */
  isSearching(): boolean
  /** Asks again, since the source has changed. */
  refresh(): void
  destroy: Cleanup
}

/** For each input, what makes a submit wait for the answer that says what its text stands for. */
const submitHolders = new WeakMap<Element, (event: Event) => boolean>()

function awaitLookUps(event: SubmitEvent): void {
  if (event.submitter?.hasAttribute('formnovalidate')) return
  controlsOf(event.target as HTMLFormElement).some((input) => submitHolders.get(input)?.(event))
}

/** Keeps an input's text, its list and its one choice in agreement. */
export function createCombobox(
  input: HTMLInputElement,
  control: Control,
  settings: Settings,
): Combobox {
  const { rules, own } = settings
  let chosen: Suggestion | undefined
  /** The text that `chosen` and the search are about. */
  let text = ''
  let isByPerson = false
  /** The choice whose label is being written. */
  let picked: Suggestion | undefined
  let releaseSubmit: Release | undefined

  const isLoading = (): boolean => list.search()?.status === 'loading'

  function publish(): void {
    const isTextRefused = text.trim() ? !rules().freeText : !!text && input.required
    const isInvalid = !chosen && (isTextRefused || settings.needsChoice?.())
    control.publish({ value: chosen?.id ?? '', problem: isInvalid ? list.problem() : '' })
  }

  function choose(choice: Suggestion | undefined): void {
    const isChanged = choice?.id !== chosen?.id
    chosen = choice
    if (choice) parents?.note()
    settings.onChoice(choice, isByPerson)
    publish()
    if (isChanged && isByPerson)
      emit(input, 'graft:autocomplete-change', {
        id: choice?.id ?? null,
        label: choice?.label ?? null,
      })
  }

  function onAnswer(): void {
    if (!chosen) choose(list.match(text))
    if (isLoading()) return
    if (!isFocused(input)) finish()
    const release = releaseSubmit
    releaseSubmit = undefined
    release?.()
  }

  const isAwaited = (): boolean => !chosen && !!text.trim() && isLoading()

  function holdForAnswer(event: Event): boolean {
    if (isAwaited()) releaseSubmit = hold(event)
    return isAwaited()
  }

  /** Without free text, validation would refuse the form before any `submit`. */
  function onKeyPress(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented || !isAwaited()) return
    event.preventDefault()
    releaseSubmit = defer(event, { replay: () => submitImplicitly(input.form) })
  }

  /** The one way in which the kit writes a label for the person. */
  function pick(choice: Suggestion): void {
    isByPerson = true
    list.ask()
    list.close()
    picked = choice
    // By way of the browser, so that it can be undone. That fires `input`.
    if (isFocused(input)) input.select()
    if (!(isFocused(input) && document.execCommand?.('insertText', false, choice.label))) {
      writeText(input, choice.label)
      fire(input, 'input')
    }
    picked = undefined
    fire(input, 'change')
    settings.onCommit?.()
  }

  function emptyForParent(): void {
    if (!chosen) return
    announce(message(choiceWords, 'choiceRemoved', input, { label: chosen.label }), input)
    writeText(input, '')
    fire(input, 'input')
    fire(input, 'change')
    settings.onCommit?.(true)
  }

  /** After a commit: the label in its own spelling, or else the problem. */
  function finish(): void {
    if (chosen && isByPerson && text !== chosen.label.replace(/[\r\n]/g, '')) pick(chosen)
    control.showProblem(input.validity.customError ? input.validationMessage : '')
    if (isByPerson) settings.onCommit?.()
  }

  function commit(): void {
    list.close()
    if (chosen || !text.trim()) list.ask()
    // The text is still looked up, but nothing opens the list again.
    if (isLoading()) list.search()!.askNext()
    else finish()
  }

  function firstQuery(): string {
    catchUp()
    return chosen && own ? '' : text.trim()
  }

  function set(choice: Choice | undefined, wanted = choice?.label ?? ''): void {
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
    if (!picked && input.value !== text) set(undefined, input.value)
  }

  function onInput(): void {
    // `maxlength` may have cut the label, and a line break cannot be typed.
    if (picked) writeText(input, picked.label)
    text = input.value
    if (picked) return choose(picked)
    isByPerson = true
    releaseSubmit = undefined
    list.ask(text.trim() || (isFocused(input) ? '' : undefined), rules().debounce)
    choose(undefined)
    if (isFocused(input)) list.show()
    else list.close()
  }

  const host = { rules, own, chosen: () => chosen, firstQuery, pick, commit, onAnswer }
  const list = createSuggestions(input, host)
  submitHolders.set(input, holdForAnswer)
  addCheck('lookUps', awaitLookUps)
  const parents = rules().watchParents?.(input, rules, emptyForParent)

  return {
    choice() {
      catchUp()
      return chosen
    },
    set,
    catchUp,
    publish,
    isLookingUp: () => !isByPerson && !chosen && !!text.trim(),
    isSearching: () => isByPerson && !chosen && isFocused(input),
    refresh: list.refresh,
    destroy: all(
      listen(input, 'input', onInput, true),
      listen(input, 'invalid', () => {
        if (!isFocused(input)) finish()
      }),
      watchAssignments(input, catchUp),
      listen(input, 'keypress', onKeyPress),
      () => submitHolders.delete(input),
      parents?.destroy,
      list.destroy,
      () => control.destroy(),
    ),
  }
}
