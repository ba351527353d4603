import { attempt, report } from './report.ts'
import type { Clues } from './selector.ts'

export interface Registration {
  /** Missing for `ALWAYS`. */
  selector?: string
  /** Missing for `ALWAYS`, and for a selector that has to be queried anew on each change. */
  clues?: Clues
  /** An event name, or empty for `CALL`. */
  type: string
  priority: number
  /** Among equal priorities, the earlier call goes first. */
  serial: number
  isRemoved?: boolean
  setUp(element: Element): unknown
}

/** Sets a registration up on an element. The result undoes that, now or once the set-up ends. */
export function attach(registration: Registration, element: Element): () => void {
  let outcome = attempt(() => registration.setUp(element))
  const pending = outcome as Partial<PromiseLike<unknown>> | undefined
  let isDetached = false
  const detach = (): void => {
    isDetached = true
    if (typeof outcome === 'function') attempt(outcome as () => void)
  }
  pending?.then?.((cleanup) => {
    outcome = cleanup
    if (isDetached) detach()
  }, report)
  return detach
}
