/**
 * Runs an action after the present script and its observers, and again in the next task. Which of the two
 * is the right moment often depends on whether a script or the browser began the work.
 */
export function soon(action: () => void): void {
  queueMicrotask(action)
  setTimeout(action)
}
