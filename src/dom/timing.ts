import type { Cleanup } from './listen.ts'
/**
 * Runs an action after the present script and its observers, and again in the next task. Which of the two
 * is the right moment often depends on whether a script or the browser began the work.
 */
export function soon(action: () => void): void {
  queueMicrotask(action)
  setTimeout(action)
}

/** Whether the browser has loaded the page ahead of a visit that may never come. */
export const isPrerendering = (): boolean => !!(document as { prerendering?: boolean }).prerendering

/** Sets something up now, or once a prerendered page is shown. */
export function whenShown(setUp: () => Cleanup | void): Cleanup {
  let undo: Cleanup | void
  const start = (): void => void (undo = setUp())
  if (isPrerendering()) document.addEventListener('prerenderingchange', start, { once: true })
  else start()
  return () => {
    document.removeEventListener('prerenderingchange', start)
    undo?.()
  }
}
