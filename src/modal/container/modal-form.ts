import { isGuest } from '../../dom/layers.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { demandElement, flagOption } from '../../dom/options.ts'
import { attachOnce, sharedByElement } from '../../dom/shared-state.ts'
import type { Modal } from '../dialog/modal.ts'
import { createHousedModal } from './housing.ts'

export { watchOpeners } from '../dialog/focus.ts'

/** One modal per `#modal`, alive while its own registration or any of its forms holds it. */
const containers = /* @__PURE__ */ sharedByElement<{ modal: Modal; users: number }>('modals')
const attachedForms = /* @__PURE__ */ sharedByElement<Cleanup>('modalForms')

export function modalContainer(container: HTMLElement): Cleanup {
  const entry = containers().get(container) ?? { modal: createHousedModal(container), users: 0 }
  containers().set(container, entry)
  entry.users++
  entry.modal.sync()
  return () => {
    if (--entry.users) return
    containers().delete(container)
    entry.modal.destroy()
  }
}

export const staysOpen = (form: HTMLFormElement): boolean =>
  flagOption('modal', form, 'data-modal-stay')

/** Opens the `#modal` around a form, and closes it when the form is submitted. */
export function modalForm(form: HTMLFormElement): Cleanup {
  demandElement('modal', form)
  const container = form.closest<HTMLElement>('#modal')
  if (!container || isGuest(form)) return all()
  const modal = (): Modal | undefined => containers().get(container)?.modal
  const cleanup = attachOnce(attachedForms(), form, () => {
    staysOpen(form)
    return all(
      modalContainer(container),
      listen(form, 'submit', () => {
        if (staysOpen(form)) return
        // The browser sends nothing for a form that is removed during its submit event. By the next
        // task, a listener may also have put other content in its place.
        setTimeout(() => container.contains(form) && modal()?.close('submit'))
      }),
    )
  })
  // The container may be one that was closed and put back, or that is about to be inserted.
  modal()?.sync()
  queueMicrotask(() => modal()?.sync())
  return cleanup
}
