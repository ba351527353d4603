import type { Claims } from '../build/claims.ts'
import { afterStartUp } from '../build/start-up.ts'
import { confirmGuard } from './confirm/confirm-guard.ts'
import { modalContainer, modalForm } from './container/modal-form.ts'
import { noteOpener } from './dialog/focus.ts'
import { editGuard } from './guard/edit-guard.ts'
import { showCarriedNotices } from './link/carried-notices.ts'
import { modalLink } from './link/modal-link.ts'

export const modalClaims: Claims = {
  name: 'modal',
  selectors: {
    '#modal': modalContainer,
    '#modal form': modalForm,
    '[data-confirm]': confirmGuard,
    'a[data-modal-link]': modalLink,
    'form[data-modal-guard]': editGuard,
  },
  prepare() {
    document.addEventListener('focusin', noteOpener, true)
    afterStartUp(showCarriedNotices)
  },
}
