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
