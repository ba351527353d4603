import { all } from '../../dom/listen.ts'
import type { Rules } from '../rules.ts'
import { removeAddedOptions } from '../select/options.ts'
import { createStandIn } from '../select/stand-in.ts'
import type { Chooser } from '../source.ts'
import { createBox } from './box.ts'
import { createChoices } from './choices.ts'
import { createSearchText } from './search-text.ts'

/** Puts chips and a search box in a multiple select's place. */
export function forMultiple(select: HTMLSelectElement, readRules: () => Rules): Chooser {
  const box = createBox(remove)
  const { input, chips } = box
  const view = { input, box: box.element, follow, onAssignment, onOptions, configure, reset }
  const standIn = createStandIn(select, readRules, view)
  const { control, rules } = standIn
  const choices = createChoices(select, box, standIn, follow)
  const searchText = createSearchText(select, box, standIn, choices, publish, () => parents?.note())
  const { list, paste, problem, endSearch } = searchText
  let isFollowDue = false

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

  const { watchParents, addClearButton } = rules().tools
  const parents = watchParents?.(select, rules, onNewParent)
  const isClearable = (): boolean =>
    rules().clearable && [...choices.shown().values()].some(({ isDisabled }) => !isDisabled)
  const clearButton = addClearButton?.(input, control, isClearable, clear)

  return {
    choices() {
      if (isFollowDue) follow()
      return [...choices.shown().values()]
    },
    set: choices.set,
    destroy: all(
      standIn.start(),
      searchText.start(),
      clearButton?.destroy,
      parents?.destroy,
      () => {
        isFollowDue = false
        control.destroy()
      },
      box.destroy,
    ),
  }
}
