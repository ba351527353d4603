import { watchAssignments, writeText } from '../../control/text-box.ts'
import { announce } from '../../dom/announce.ts'
import { isFocused } from '../../dom/elements.ts'
import { all, listen } from '../../dom/listen.ts'
import { isMousePressed } from '../../dom/press.ts'
import { createSuggestions } from '../list/suggestions.ts'
import type { Rules } from '../rules.ts'
import { removeAddedOptions } from '../select/options.ts'
import { createStandIn } from '../select/stand-in.ts'
import type { Chooser, Suggestion } from '../source.ts'
import { guardSubmits } from '../submit-guard.ts'
import { createBox } from './box.ts'
import { createChoices } from './choices.ts'
import { handleListPaste } from './paste.ts'
import { isList } from './pasted-list.ts'

/** Puts chips and a search box in a multiple select's place. */
export function forMultiple(select: HTMLSelectElement, readRules: () => Rules): Chooser {
  const box = createBox(remove)
  const { input, chips } = box
  const view = { input, box: box.element, follow, onAssignment, onOptions, configure, reset }
  const standIn = createStandIn(select, readRules, view)
  const { control, work, own, rules } = standIn
  const choices = createChoices(select, box, standIn, follow)
  const { limitNotice } = choices
  let isFollowDue = false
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

  function publish(): void {
    control.publish({ value: '', problem: problem() })
    clearButton?.follow()
  }

  function follow(): void {
    isFollowDue = false
    if (choices.follow()) parents?.note()
    if (list.isOpen()) list.show()
    publish()
  }

  /** A script sets the options one by one, and the chips are drawn once for all of them. */
  function onAssignment(): void {
    if (!isFollowDue) queueMicrotask(() => isFollowDue && follow())
    isFollowDue = true
  }

  function remove(id: string): void {
    choices.remove((choice) => choice.id === id)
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
    if (isChosen(choice.id) && !text()) remove(choice.id)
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
    parents?.note()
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

  /** A disabled choice is locked, and outlasts this. */
  function removeAll(): void {
    choices.remove(({ isDisabled }) => !isDisabled)
  }

  /** Every answer so far was for the old parent. */
  function onNewParent(): void {
    removeAll()
    paste.cancel()
    list.refresh()
  }

  function clear(): void {
    endSearch()
    removeAll()
  }

  function onOptions(): void {
    choices.forget()
    if (!rules().source) list.refresh()
  }

  function configure(changed: ReadonlySet<string>): void {
    if (changed.has('lang')) chips.clear()
    if (changed.has('data-autocomplete')) list.refresh()
    follow()
  }

  /** The core has the chips follow once the browser has reset the select. */
  function reset(): void {
    standIn.edit(() => removeAddedOptions(select))
    choices.forget()
    control.hideProblem()
    endSearch()
    chips.clear()
    parents?.note()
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
  const { watchParents, addClearButton } = rules().tools
  const parents = watchParents?.(select, rules, onNewParent)
  const isClearable = (): boolean =>
    rules().clearable && [...choices.shown().values()].some(({ isDisabled }) => !isDisabled)
  const clearButton = addClearButton?.(input, control, isClearable, clear)
  const stopHearing = listen(input, 'input', onInput, true)

  return {
    choices() {
      if (isFollowDue) follow()
      return [...choices.shown().values()]
    },
    set: choices.set,
    destroy: all(
      standIn.start(),
      stopHearing,
      watchAssignments(input, onTextAssigned),
      guard.destroy,
      paste.destroy,
      clearButton?.destroy,
      parents?.destroy,
      list.destroy,
      () => {
        isFollowDue = false
        control.destroy()
      },
      box.destroy,
    ),
  }
}
