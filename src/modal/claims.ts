import type { Claims } from '../build/claims.ts'
import { afterStartUp } from '../build/start-up.ts'
import { showCarriedNotices } from './carried-notices.ts'
import { confirmGuard } from './confirm-guard.ts'
import { editGuard } from './edit-guard.ts'
import { modalContainer, modalForm } from './modal-form.ts'
import { modalLink } from './modal-link.ts'
import { noteOpener } from './opener.ts'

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
