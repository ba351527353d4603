// The text behind a multiple select's chips: it is typed or pasted, looked up, and taken as a choice.
import { watchAssignments, writeText } from '../../control/text-box.ts'
import { announce } from '../../dom/announce.ts'
import { isFocused } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { isMousePressed } from '../../dom/press.ts'
import { createSuggestions, type Suggestions } from '../list/suggestions.ts'
import type { StandIn } from '../select/stand-in.ts'
import type { Suggestion } from '../source.ts'
import { guardSubmits } from '../submit-guard.ts'
import type { Box } from './box.ts'
import type { Choices } from './choices.ts'
import { handleListPaste, type ListPaste } from './paste.ts'
import { isList } from './pasted-list.ts'

export interface SearchText {
  list: Suggestions
  paste: ListPaste
  /** Why the form cannot be sent with this text and these choices, or an empty string. */
  problem(): string
  /** Empties the text, and closes its list. */
  endSearch(): void
  start(): Cleanup
}

/** `publish` is called whenever the problem may have changed. */
export function createSearchText(
  select: HTMLSelectElement,
  box: Box,
  standIn: StandIn,
  choices: Choices,
  publish: () => void,
  onTyping: () => void,
): SearchText {
  const { input } = box
  const { control, work, own, rules } = standIn
  const { limitNotice } = choices
  /** Whether the text is to be taken as soon as its answer is there. */
  let isCommitted = false

  const text = (): string => input.value.trim()
  const isPending = (): boolean => list.isPending() || paste.isPending()
  const isChosen = (id: string): boolean => choices.shown().has(id)

  function problem(): string {
    const { size } = choices.shown()
    if (text() || size > rules().maxChoices) return limitNotice() || list.problem()
    // To the browser, a selected placeholder meets `required`.
    const isMissing = select.required && !size && !select.validity.valueMissing
    return isMissing ? list.problem() : ''
  }

  function take(choice: Suggestion): void {
    const isNew = !isChosen(choice.id)
    if (isNew && limitNotice()) return announce(limitNotice(), input)
    // With no text, the list stays open for the next choice.
    if (text()) endSearch()
    if (isNew) choices.add([choice])
  }

  function pick(choice: Suggestion, isLeaving?: boolean): void {
    // Someone who has only looked through the list takes nothing by leaving it.
    if (isLeaving && !text()) return
    if (isChosen(choice.id) && !text()) choices.remove(({ id }) => id === choice.id)
    else take(choice)
  }

  function endSearch(): void {
    writeText(input, '')
    paste.cancel()
    isCommitted = false
    work.finishText()
    list.ask()
    list.close()
    publish()
  }

  /** What a paste has left is tried again, also after a correction. */
  function isListToTake(): boolean {
    if (!text() || isPending()) return false
    return !list.search() || (isList(text()) && !list.search()!.known[0])
  }

  function revert(): boolean {
    if (!text()) return false
    endSearch()
    return true
  }

  function commit(enter?: KeyboardEvent): void {
    if (text()) enter?.preventDefault()
    else endSearch()
    if (enter && isListToTake()) return paste.take(text())
    if (!enter) list.close()
    if (text() && isMousePressed()) box.keepSizeUntilRelease()
    isCommitted = true
    if (isPending()) list.search()?.askNext()
    else finish()
  }

  /** Takes the record that the text names, or else shows the problem. */
  function finish(): void {
    const choice = list.match(input.value)
    if (isPending()) return
    isCommitted = false
    if (choice) take(choice)
    publish()
    // An open list would cover the message, and is the better help.
    if (!list.isOpen()) control.showProblem(problem())
    guard.release()
  }

  function onAnswer(): void {
    if (isCommitted || !isFocused(input)) return finish()
    publish()
    if (!isPending()) guard.release()
  }

  function onInput(): void {
    isCommitted = false
    paste.cancel()
    guard.drop()
    onTyping()
    list.ask(text(), rules().debounce)
    if (isFocused(input)) list.show()
    publish()
  }

  /** The box is not one of the page's fields, so a script that empties it only ends the search. */
  function onTextAssigned(): void {
    queueMicrotask(() => text() || endSearch())
  }

  function onPasteStart(): void {
    list.ask()
    list.close()
    publish()
  }

  function onPasteEnd(): void {
    if (!text()) endSearch()
    publish()
    control.showProblem(problem())
    if (text()) announce(problem(), input)
    guard.release()
  }

  const guard = guardSubmits({
    element: select,
    input,
    control,
    settle: () => text() && commit(),
    isAwaited: () => !!text() && isPending(),
    isUnresolved: () => !!text(),
  })
  const list = createSuggestions(input, {
    element: select,
    control,
    rules,
    own,
    marks: { isChosen, limitNotice },
    firstQuery: text,
    pick,
    commit,
    revert,
    onAnswer,
    dropSubmit: guard.drop,
  })
  const paste = handleListPaste({
    input,
    standIn,
    list,
    choices,
    onStart: onPasteStart,
    onEnd: onPasteEnd,
  })
  const stopHearing = listen(input, 'input', onInput, true)

  return {
    list,
    paste,
    problem,
    endSearch,
    start: () =>
      all(
        stopHearing,
        watchAssignments(input, onTextAssigned),
        guard.destroy,
        paste.destroy,
        list.destroy,
      ),
  }
}
