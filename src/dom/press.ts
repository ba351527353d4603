import { listen } from './listen.ts'
let isPressed: boolean | undefined

function notePress({ type }: Event): void {
  isPressed = type === 'mousedown'
  // Only during a press, so that typing does not pay for it.
  const method = isPressed ? 'addEventListener' : 'removeEventListener'
  for (const end of ['mouseup', 'dragend', 'keydown']) window[method](end, notePress, true)
}

/**
 * Whether a mouse button is down, as it is during a blur that it causes. Firefox has no `:active` yet
 * then. The first call starts the watch, which is for the page and is never ended.
 */
export function isMousePressed(): boolean {
  if (isPressed === undefined) addEventListener('mousedown', notePress, true)
  return (isPressed ??= false)
}

const LONGEST_PRESS_MS = 1500

/** Runs an action once the press that is under way has had its click. */
export function onRelease(action: () => void): void {
  const finish = (): void => {
    stop()
    clearTimeout(timer)
    setTimeout(action)
  }
  const stop = listen(window, 'mouseup', finish, true)
  // A drag, or a native menu, sends no `mouseup`.
  const timer = setTimeout(finish, LONGEST_PRESS_MS)
}
