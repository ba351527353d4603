import type { Cleanup } from './listen.ts'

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
