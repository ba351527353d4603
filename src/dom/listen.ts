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

/** Sends a bubbling, cancellable event, and says whether the action may go on. */
export function emit(target: EventTarget, type: `graft:${string}`, detail?: unknown): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { bubbles: true, cancelable: true, composed: true, detail }),
  )
}
