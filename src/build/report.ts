/** Runs a user's function so that its failure is reported and stops nothing else. */
export function attempt(action: () => unknown): unknown {
  try {
    return action()
  } catch (error) {
    return report(error)
  }
}

export function report(error: unknown): void {
  // jsdom, where users run their own tests, has no reportError.
  ;(globalThis.reportError ?? console.error)(error)
}
