import { announce } from '../dom/announce.ts'
import { emit } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { brickWords } from './words.ts'

declare global {
  interface GlobalEventHandlersEventMap {
    /** A brick's data could not be had. Cancel it to keep the console quiet. */
    'graft:bricks-error': CustomEvent<{ error: unknown }>
    'graft-bricks-error': GlobalEventHandlersEventMap['graft:bricks-error']
  }
}

/** One observer serves all bricks that wait, since a list may have thousands. */
const waiting = new Map<Element, AbortController>()
const seen = new WeakSet<Element>()
let observer: MutationObserver | undefined

function abortRemoved(records: MutationRecord[]): void {
  const removed = new Set<Node>(records.flatMap(({ removedNodes }) => [...removedNodes]))
  for (const [element, controller] of waiting) {
    if (element.isConnected) seen.add(element)
    // One that has yet to be inserted goes on waiting.
    else if (seen.has(element) || removed.has(element.getRootNode()))
      stopWaiting(element, controller)
  }
}

function stopWaiting(element: Element, controller: AbortController): void {
  controller.abort()
  waiting.delete(element)
  element.removeAttribute('aria-busy')
  if (!waiting.size) observer!.disconnect()
}

function showState(element: Element, state: 'loading' | 'failed'): string {
  const words = message(brickWords, state === 'failed' ? 'brickFailed' : 'brickLoading', element)
  element.setAttribute('data-graft-state', state)
  element.setAttribute('data-graft-message', words)
  return words
}

/** Shows an element as loading until the work is done, as failed if it fails, and aborts it if the element goes. */
export async function whilePending(
  element: Element,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController()
  const { signal } = controller
  observer ??= new MutationObserver(abortRemoved)
  observer.observe(document, { childList: true, subtree: true })
  waiting.set(element, controller)
  element.setAttribute('aria-busy', 'true')
  showState(element, 'loading')
  // By then it is in its place, which may be a shadow root.
  queueMicrotask(() => {
    if (!element.isConnected || signal.aborted) return
    seen.add(element)
    observer!.observe(element.getRootNode(), { childList: true, subtree: true })
  })
  try {
    await work(signal)
    for (const name of ['state', 'message']) element.removeAttribute(`data-graft-${name}`)
  } catch (error) {
    const words = showState(element, 'failed')
    if (signal.aborted) return
    announce(words, element)
    if (emit(element, 'graft:bricks-error', { error })) console.warn(error, element)
  }
  stopWaiting(element, controller)
}
