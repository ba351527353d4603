// The `<dialog>` around a `#modal` that is not one itself.
import { copyAttribute, create } from '../dom/elements.ts'
import { isOwned } from '../dom/ownership.ts'
import { releaseInPlace } from './in-place.ts'

const WRAPPER = 'data-graft-wrapper'

/** What the page says on its own element, and means for the dialog. */
export const PASSED_ON = ['closedby', 'aria-describedby']

/** A cached copy of the page already has the wrapper. */
export function dialogFor(content: HTMLElement): HTMLDialogElement {
  const parent = content.parentElement
  if (content instanceof HTMLDialogElement) return content
  if (parent?.hasAttribute(WRAPPER)) return parent as HTMLDialogElement
  // A framework's element stands in for a dialog itself.
  if (isOwned(content)) return content as HTMLDialogElement
  return create('dialog', { [WRAPPER]: '' })
}

/** Where the browser can, it keeps an iframe's page, and does not load it again. */
function move(node: Node, parent: ParentNode, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: Node['insertBefore'] }
  const canKeepState = moveBefore && node.isConnected && parent.isConnected
  ;(canKeepState ? moveBefore : parent.insertBefore).call(parent, node, before)
}

export function wrap(content: Element, dialog: Element): void {
  if (dialog === content) return
  for (const name of PASSED_ON) copyAttribute(content, dialog, name)
  if (content.parentNode === dialog) return
  unwrap(content, dialog)
  content.before(dialog)
  move(content, dialog, null)
}

export function unwrap(content: Element, dialog: Element): void {
  releaseInPlace(content)
  if (dialog === content || !dialog.parentNode) return
  while (dialog.firstChild) move(dialog.firstChild, dialog.parentNode, dialog)
  dialog.remove()
}
