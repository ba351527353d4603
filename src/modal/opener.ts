import { sharedState } from '../dom/shared-state.ts'

export const lastFocused = /* @__PURE__ */ sharedState(
  'lastFocused',
  (): { element?: WeakRef<HTMLElement> } => ({}),
)

/** An opener often disables itself, and so loses focus, while its modal is fetched. */
export function noteOpener(event: Event): void {
  const target = event.composedPath()[0] as HTMLElement
  if (!target.closest?.('#modal')) lastFocused().element = new WeakRef(target)
}
