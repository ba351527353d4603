/**
 * State that all copies of the kit on a page have in common: a script tag and a bundle must not
 * both take the same element. It is made on first use, so that importing changes nothing.
 */
export function sharedState<State>(name: string, create: () => State): () => State {
  const key = Symbol.for(`graftkit.${name}`)
  return () => ((globalThis as Record<symbol, State>)[key] ??= create())
}
