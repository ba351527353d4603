// What covers the page, and what may move into it. Apart from layers.ts, which every part downloads.
import { topModal } from './layers.ts'
import { isOwned, partialRoots } from './ownership.ts'

/** The modals that Bootstrap, Bulma and others draw without a `<dialog>`. */
const DRAWN_MODALS = '[aria-modal=true]:not(dialog),.modal.show,.modal.is-active'

/** What covers the page now: a modal of any kind, or an element in full screen. */
export function topCover(): Element | undefined {
  const modal = topModal()
  const { fullscreenElement: full, documentElement } = document
  if (full && full !== documentElement && (!modal || modal.contains(full))) return full
  return (
    modal ??
    [...document.querySelectorAll(DRAWN_MODALS)].findLast((one) => one.getClientRects().length)
  )
}

function staysInRoot(node: Node | null, target: Node): boolean {
  if (!node) return true
  if (partialRoots().has(node) && !node.contains(target)) return false
  return staysInRoot(node.parentNode, target)
}

/** Whether an element can move into another, with no harm to its framework or its own behaviour. */
export const mayMoveInto = (element: Element, target: Element): boolean =>
  !isOwned(element) &&
  element.getRootNode() === target.getRootNode() &&
  staysInRoot(element, target)
