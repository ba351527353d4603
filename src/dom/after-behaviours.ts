/**
 * Runs an action again once the behaviours of new content have attached: after the observers' turn,
 * and after the page's start-up, during which they register one by one.
 */
export function afterBehaviours(action: () => void): void {
  queueMicrotask(action)
  setTimeout(action)
}
