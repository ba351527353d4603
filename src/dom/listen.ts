export type Cleanup = () => void

type EventMap = HTMLElementEventMap & DocumentEventMap & WindowEventMap

export function listen<Type extends keyof EventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: EventMap[Type]) => void,
  capture = false,
): Cleanup {
  target.addEventListener(type, listener as EventListener, capture)
  return () => target.removeEventListener(type, listener as EventListener, capture)
}

export function all(...cleanups: (Cleanup | undefined)[]): Cleanup {
  return () => cleanups.forEach((cleanup) => cleanup?.())
}

/**
 * Sends a bubbling, cancellable event, and says whether the action may go on. It is sent again with a dash
 * for the colon, since Angular cannot bind a name with one.
 */
export function emit(target: EventTarget, type: `graft:${string}`, detail?: unknown): boolean {
  let mayGoOn = true
  for (const name of [type, type.replace(':', '-')]) {
    const event = new CustomEvent(name, { bubbles: true, cancelable: true, composed: true, detail })
    if (!mayGoOn) event.preventDefault()
    mayGoOn = target.dispatchEvent(event)
  }
  return mayGoOn
}

/** Safari marks the Enter that confirms a composition only by this key code. */
const IME_KEY_CODE = 229

export const isComposingKey = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE
