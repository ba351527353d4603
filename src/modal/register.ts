import { register } from '../build/register-behaviour.ts'
import { confirmGuard } from './confirm-guard.ts'
import { noteOpener } from './focus.ts'
import { modalContainer, modalForm } from './modal-form.ts'
import { modalLink } from './modal-link.ts'

register('#modal', modalContainer)
register('#modal form', modalForm)
register('[data-confirm]', confirmGuard)
register('a[data-modal-link]', modalLink)
globalThis.document?.addEventListener('focusin', noteOpener, true)
