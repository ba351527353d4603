// Makes a modal of an element that the page wrote, and that may be hidden, a framework's or not meant as one.
import { isInPlace } from '../dom/layers.ts'
import { flagOption } from '../dom/options.ts'
import { isOwned } from '../dom/ownership.ts'
import { sharedState } from '../dom/shared-state.ts'
import { hasForeignMarks, isHiddenByStyle } from './foreign.ts'
import { showInPlace, takeInPlace } from './in-place.ts'
import { createModal, syncOpenModals, type Hooks, type Housing, type Modal } from './modal.ts'
import { dialogFor, PASSED_ON, unwrap, wrap } from './wrapper.ts'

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
    show: () => (isInPlace(dialog) ? showInPlace(dialog) : undefined),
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
  return createModal(content, { housing, decide })
}
