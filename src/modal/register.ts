import { register } from '../build/register-behaviour.ts'
import { afterStartUp } from '../build/start-up.ts'
import { showCarriedNotices } from './carried-notices.ts'
import { confirmGuard } from './confirm-guard.ts'
import { editGuard } from './edit-guard.ts'
import { noteOpener } from './focus.ts'
import { modalContainer, modalForm } from './modal-form.ts'
import { modalLink } from './modal-link.ts'

register('modal', '#modal', modalContainer)
register('modal', '#modal form', modalForm)
register('modal', '[data-confirm]', confirmGuard)
register('modal', 'a[data-modal-link]', modalLink)
register('modal', 'form[data-modal-guard]', editGuard)

if (typeof document !== 'undefined') {
  document.addEventListener('focusin', noteOpener, true)
  afterStartUp(showCarriedNotices)
}
