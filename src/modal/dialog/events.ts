export type ModalCloseReason = 'escape' | 'backdrop' | 'link' | 'button' | 'submit' | 'script'

declare global {
  interface GlobalEventHandlersEventMap {
    /** A modal has opened. */
    'graft:modal-open': CustomEvent<null>
    /** A modal is about to close. Cancel it to keep the modal open. */
    'graft:modal-close': CustomEvent<{ reason: ModalCloseReason }>
    /** A form from `data-modal-link` was accepted. Cancel it to stay on this page. */
    'graft:modal-success': CustomEvent<{ location: string | null; response: Response }>
    /** A form from `data-modal-link` has an answer that may or may not be a success. Cancel it, and the page is not loaded again. */
    'graft:modal-answer': CustomEvent<{ response: Response }>
    'graft-modal-answer': GlobalEventHandlersEventMap['graft:modal-answer']
    'graft-modal-open': GlobalEventHandlersEventMap['graft:modal-open']
    'graft-modal-close': GlobalEventHandlersEventMap['graft:modal-close']
    'graft-modal-success': GlobalEventHandlersEventMap['graft:modal-success']
  }
}
