import { all, listen } from './listen.ts'

/**
 * From a capturing listener: follows an event as it bubbles, behind each target's own listeners.
 * `isLast` says that no listener is left, and the default action comes next.
 */
function follow(event: Event, onTarget: (target: EventTarget, isLast: boolean) => void): void {
  const path = event.composedPath()
  const stops = path.map((target) =>
    listen(target, event.type as 'click', (heard) => {
      if (heard === event) onTarget(target, event.cancelBubble || target === path.at(-1))
    }),
  )
  setTimeout(all(...stops))
}

/** From a capturing listener: runs an action after the last listener that the event reaches. */
export function afterListeners(event: Event, action: () => void): void {
  follow(event, (_, isLast) => isLast && action())
}

/**
 * From a capturing listener: puts an action in place of the event's default. That is prevented once
 * the event has bubbled to this element, which keeps routers such as Turbo away. The page's
 * delegated listeners still run before the action, and can still prevent it.
 */
export function takeOver(event: Event, action: () => void): void {
  const owner = event.currentTarget
  let isWanted: boolean | undefined
  follow(event, (target, isLast) => {
    if (isWanted === undefined && (target === owner || isLast)) {
      isWanted = !event.defaultPrevented
      event.preventDefault()
      event.preventDefault = () => void (isWanted = false)
    }
    if (isLast && isWanted) action()
  })
}
