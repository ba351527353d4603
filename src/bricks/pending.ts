import { announce } from '../dom/announce.ts'
import { emit } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { brickWords } from './words.ts'

declare global {
  interface GlobalEventHandlersEventMap {
    /** A brick's data could not be had, or not be shown. Cancel it to keep the console quiet. */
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

function showState(element: Element, state: 'loading' | 'failed', words: string): void {
  element.setAttribute('data-graft-state', state)
  element.setAttribute('data-graft-message', words)
}

/** Shows an element as loading until its data is shown, or as failed, and aborts the loading if the element goes. */
export async function whilePending<Data>(
  element: Element,
  load: (signal: AbortSignal) => Promise<Data>,
  show: (data: Data) => void,
): Promise<void> {
  const controller = new AbortController()
  const { signal } = controller
  observer ??= new MutationObserver(abortRemoved)
  observer.observe(document, { childList: true, subtree: true })
  waiting.set(element, controller)
  element.setAttribute('aria-busy', 'true')
  showState(element, 'loading', message(brickWords, 'brickLoading', element))
  // By then it is in its place, which may be a shadow root.
  queueMicrotask(() => {
    if (!element.isConnected || signal.aborted) return
    seen.add(element)
    observer!.observe(element.getRootNode(), { childList: true, subtree: true })
  })
  let isLoaded = false
  try {
    const data = await load(signal)
    signal.throwIfAborted()
    isLoaded = true
    show(data)
    for (const name of ['state', 'message']) element.removeAttribute(`data-graft-${name}`)
  } catch (error) {
    const words = isLoaded
      ? message(brickWords, 'brickMistake', element, {
          mistake: (error as Error)?.message ?? error,
        })
      : message(brickWords, 'brickFailed', element)
    showState(element, 'failed', words)
    if (signal.aborted) return
    announce(words, element)
    if (emit(element, 'graft:bricks-error', { error })) console.warn(error, element)
  }
  stopWaiting(element, controller)
}
