/** The browser's record of how this document was loaded. jsdom keeps none. */
export function navigationEntry(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined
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
