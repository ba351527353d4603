import { all, isComposingKey, listen, type Cleanup } from '../../dom/listen.ts'
import type { Suggestion } from '../source.ts'
import type { Popup } from './popup.ts'
import { rowsOf, type Search } from './search.ts'

interface Actions {
  search(): Search | undefined
  chosen?(): Suggestion | undefined
  open(): void
  pick(choice: Suggestion, isLeaving: boolean): void
  /** Enter, with no option active. */
  enter(event: KeyboardEvent): void
  /** Escape on a closed list. Says whether there was anything to take back. */
  revert?(): boolean
}

/** The keyboard side of the ARIA combobox pattern. */
export function handleKeys(
  input: HTMLInputElement,
  popup: Popup,
  actions: Actions,
): { onResults(): void; destroy: Cleanup } {
  /** An arrow that was pressed before there was an option for it to reach. */
  let awaited: { search: Search; step: number } | undefined
  /** The key that is down, if the list has used it. */
  let spentKey: string | undefined

  /** What is around the box may save on Enter or close on Escape, as the key goes down or comes up. */
  function spend(event: KeyboardEvent): void {
    event.preventDefault()
    event.stopPropagation()
    spentKey = event.key
  }

  function onKeyUp(event: KeyboardEvent): void {
    if (event.key === spentKey) event.stopPropagation()
    spentKey = undefined
  }

  function move(step: number): void {
    const search = actions.search()!
    const { length } = search.choices
    // A list that opens on a choice starts there, so that Tab changes nothing.
    if (!step) {
      awaited = length ? undefined : { search, step }
      const chosen = actions.chosen?.()
      const isChosen = ({ id, option }: Suggestion): boolean =>
        option && chosen?.option ? option === chosen.option : id === chosen?.id
      return popup.activate(search.choices.findIndex(isChosen))
    }
    const index = popup.active()
    const count = rowsOf(search).length
    const isPastEnd = !count || (step > 0 && index === length - 1 && search.hasMore)
    const next = index < 0 && step < 0 ? count - 1 : (index + step + count) % count
    awaited =
      isPastEnd && (search.hasMore || search.status !== 'ready') ? { search, step } : undefined
    if (!isPastEnd) popup.activate(next)
    if (awaited || (next === length - 1 && search.status === 'ready')) search.askNext()
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    if (
      isComposingKey(event) ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      input.readOnly
    )
      return
    const step = { ArrowDown: 1, ArrowUp: -1 }[key]
    const choice = popup.shown() && rowsOf(popup.shown()!)[popup.active()]
    awaited = undefined
    if (step && !event.shiftKey) {
      event.preventDefault()
      if (event.altKey && step < 0) return popup.close()
      const staysPut = !popup.shown() && actions.chosen?.()
      actions.open()
      if (!event.altKey) move(staysPut ? 0 : step)
    } else if (choice && (key === 'Enter' || key === 'Tab')) {
      if (key === 'Enter') spend(event)
      actions.pick(choice, key === 'Tab')
    } else if (key === 'Enter') {
      actions.enter(event)
      if (event.defaultPrevented) spend(event)
      else if (event.cancelBubble) spentKey = key
    } else if (key === 'Escape' && (popup.shown() || actions.revert?.())) {
      spend(event)
      popup.close()
    } else if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) {
      popup.activate(-1)
    }
  }

  return {
    onResults() {
      const search = actions.search()
      const { step } = awaited ?? {}
      const isDue =
        awaited && awaited.search === search && popup.shown() && search.status === 'ready'
      awaited = undefined
      if (isDue) move(step!)
    },
    destroy: all(listen(input, 'keydown', onKeyDown), listen(input, 'keyup', onKeyUp)),
  }
}
