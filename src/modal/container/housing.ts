// Makes a modal of an element that the page wrote, and that may be hidden, a framework's or not meant as one.
import { copyAttribute, create } from '../../dom/elements.ts'
import { isInPlace } from '../../dom/layers.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { flagOption } from '../../dom/options.ts'
import { isOwned } from '../../dom/ownership.ts'
import { sharedState } from '../../dom/shared-state.ts'
import {
  createModal,
  syncOpenModals,
  type Hooks,
  type Housing,
  type Modal,
} from '../dialog/modal.ts'
import { hostPopups } from '../dialog/popups.ts'
import { hasForeignMarks, isHiddenByStyle } from './foreign.ts'
import { releaseInPlace, showInPlace, takeInPlace } from './in-place.ts'

/** Once seen as another library's, an element stays that: it looks like anyone's while it is shown. */
const foreign = /* @__PURE__ */ sharedState('foreignModals', () => new WeakSet<Element>())

export function createHousedModal(content: HTMLElement, decide?: Hooks['decide']): Modal {
  syncOpenModals()
  const isKept = (): boolean => flagOption('modal', content, 'data-keep')
  // A bad value is refused now, and not when the modal closes.
  isKept()
  const dialog = dialogFor(content)
  const release = (): void => unwrap(content, dialog)

  function looksForeign(isHidden: boolean): boolean {
    if (content.id !== 'modal' || !content.isConnected) return false
    if (hasForeignMarks(content) || (isHidden && !content.hasAttribute('data-keep')))
      foreign().add(content)
    return foreign().has(content)
  }

  const housing: Housing = {
    dialog,
    attributes: PASSED_ON,
    release,
    isForeign: () => foreign().has(content),
    prepare(isFilled, isOpen) {
      const isStyledAway = !isOpen && content.isConnected && isHiddenByStyle(content, isFilled)
      if (!isOpen && looksForeign(isFilled && isStyledAway)) {
        release()
        return 'foreign'
      }
      if (content.isConnected && !isStyledAway && !content.hidden) wrap(content, dialog)
      if (isFilled && !isStyledAway && dialog.localName !== 'dialog') takeInPlace(content)
      return isStyledAway ? 'concealed' : undefined
    },
    discard() {
      const doomed = isKept() ? [...content.childNodes] : [content]
      // React sets a lone text without a mark of its own.
      const isOwnedText = !content.firstElementChild && isOwned(content)
      if (isOwnedText || doomed.some(isOwned)) return false
      for (const node of doomed) node.remove()
      return true
    },
  }
  const alsoShow = (): Cleanup | undefined => (isInPlace(dialog) ? showInPlace(dialog) : undefined)
  return createModal(content, { housing, decide, hostPopups, alsoShow })
}

// The `<dialog>` around a `#modal` that is not one itself.

const WRAPPER = 'data-graft-wrapper'

/** What the page says on its own element, and means for the dialog. */
const PASSED_ON = ['closedby', 'aria-describedby']

/** A cached copy of the page already has the wrapper. */
function dialogFor(content: HTMLElement): HTMLDialogElement {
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

function wrap(content: Element, dialog: Element): void {
  if (dialog === content) return
  for (const name of PASSED_ON) copyAttribute(content, dialog, name)
  if (content.parentNode === dialog) return
  unwrap(content, dialog)
  content.before(dialog)
  move(content, dialog, null)
}

function unwrap(content: Element, dialog: Element): void {
  releaseInPlace(content)
  if (dialog === content || !dialog.parentNode) return
  while (dialog.firstChild) move(dialog.firstChild, dialog.parentNode, dialog)
  dialog.remove()
}
