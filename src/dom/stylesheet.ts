import { sharedState } from './shared-state.ts'

/** A stylesheet that a script adds may still be on its way when the page has loaded. */
const PATIENCE_MS = 1000

const checks = /* @__PURE__ */ sharedState('styleChecks', () => ({
  roots: new WeakSet<Node>(),
  hasWarned: false,
}))

/** Warns, once for the page, if the kit's styles do not reach an element. */
export function expectStyles(element: Element): void {
  const root = element.getRootNode()
  if (!element.isConnected || checks().roots.has(root)) return
  checks().roots.add(root)

  function check(): void {
    // jsdom, where users run their own tests, has no layout and needs no styles.
    if (checks().hasWarned || !globalThis.document?.documentElement.clientWidth) return
    const styled = (root as ShadowRoot).host ?? document.documentElement
    const found = getComputedStyle(styled).getPropertyValue('--graft-styled').trim()
    const place = root === document ? 'page' : 'shadow-root'
    if (found === place || !styled.isConnected) return
    checks().hasWarned = true
    console.warn(
      `Graft: this ${place.replace('-', ' ')} lacks the stylesheet. ` +
        'Link dist/graft.css, or import graftkit/graft.css.',
      element,
    )
  }

  const checkSoon = (): unknown => setTimeout(check, PATIENCE_MS)
  if (document.readyState === 'complete') checkSoon()
  else addEventListener('load', checkSoon, { once: true })
}
