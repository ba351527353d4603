let isPressed: boolean | undefined

const notePress = ({ type }: Event): void => void (isPressed = type === 'mousedown')

/**
 * Whether a mouse button is down, as it is during a blur that it causes. Firefox has no `:active` yet
 * then. The first call starts the watch, which is for the page and is never ended.
 */
export function isMousePressed(): boolean {
  if (isPressed === undefined) {
    for (const type of ['mousedown', 'mouseup', 'dragend', 'keydown'])
      addEventListener(type, notePress, true)
  }
  return (isPressed ??= false)
}
