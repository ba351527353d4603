import { all, listen, type Cleanup } from '../dom/listen.ts'
import { sharedByElement } from '../dom/shared-state.ts'
import { isPrerendering, whenShown } from '../dom/timing.ts'
import { PENDING } from './arrivals.ts'
import { shownFormOf } from './likeness.ts'

/** Moving an item ends its hover and focus without an event, so a paused timer looks again. */
const RECHECK_MS = 500

/** Outlives a cleanup, so that an item which is attached again goes on from where it was. */
export const millisecondsLeft = /* @__PURE__ */ sharedByElement<number>('timeLeft')

/** Keeps `new` on an item until it has had its time in front of the person. */
export function keepFresh(item: HTMLElement): Cleanup | undefined {
  item.classList.toggle('new', !!millisecondsLeft().get(item))
  if (!millisecondsLeft().get(item)) return
  let runningSince: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function pause(): number {
    clearTimeout(timer)
    const spent = Date.now() - (runningSince ?? Date.now())
    const left = item.classList.contains('new')
      ? Math.max(0, millisecondsLeft().get(item)! - spent)
      : 0
    runningSince = undefined
    millisecondsLeft().set(item, left)
    return left
  }

  function update(event?: Event): void {
    const left = pause()
    if (!left) return stop()
    if (document.visibilityState === 'hidden' || isPrerendering()) return
    // Firefox changes :hover only after the event.
    const isHovered = event?.type.startsWith('pointer')
      ? event.type === 'pointerenter'
      : item.matches(':hover')
    const isInUse = isHovered || shownFormOf(item).matches(':focus-within')
    const isPaused = item.isConnected && (isInUse || item.hasAttribute(PENDING))
    if (!isPaused) runningSince = Date.now()
    if (left < Infinity) timer = setTimeout(update, isPaused ? RECHECK_MS : left)
  }

  const stop = all(
    ...(['pointerenter', 'pointerleave', 'focusin', 'focusout'] as const).map((type) =>
      listen(item, type, update),
    ),
    listen(document, 'visibilitychange', update),
    isPrerendering() ? whenShown(update) : undefined,
    pause,
    () => item.classList.remove('new'),
  )
  update()
  return stop
}
