/** The browser's record of how this document was loaded. jsdom keeps none. */
export function navigationEntry(clock = performance): PerformanceNavigationTiming | undefined {
  return clock.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined
}

/** How long after its load a page may still be getting its behaviours. */
const SETTLING_MS = 2000

/** Whether a page has just been loaded afresh by Back, when the browser restores its controls. */
export function isJustBack(): boolean {
  const { type, loadEventEnd = 0 } = navigationEntry() ?? {}
  return (
    type === 'back_forward' && (!loadEventEnd || performance.now() < loadEventEnd + SETTLING_MS)
  )
}

/**
 * Runs an action after the page's own start-up scripts, deferred ones and the importing module
 * included, so that they can configure the kit before it attaches.
 */
export function afterStartUp(action: () => void): void {
  const isEarly =
    document.readyState === 'loading' ||
    (document.readyState === 'interactive' && navigationEntry()?.domContentLoadedEventStart === 0)
  if (isEarly) document.addEventListener('DOMContentLoaded', action, { once: true })
  else queueMicrotask(action)
}
