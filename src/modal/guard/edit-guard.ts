import { controlsOf } from '../../control/forms.ts'
import { contentsOf, hasDirtyEditor, SERVER_ERRORS } from '../../dom/edits.ts'
import { ANY_DIALOG } from '../../dom/layers.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { flagOption } from '../../dom/options.ts'
import { soon } from '../../dom/timing.ts'
import { ask } from '../confirm/ask.ts'
import type { ModalCloseReason } from '../dialog/events.ts'
import { modalOf } from '../dialog/modal.ts'
import { guardWords } from './words.ts'

/** The ways of closing that happen by accident. A Cancel link says what it does. */
const GUARDED: ModalCloseReason[] = ['escape', 'backdrop', 'button']

/** What each form held when it had nothing to lose. `null` is a form that came back unsaved. */
const baselines = new WeakMap<Element, string | null>()
let isApproved = false

const contentsOfForm = (form: HTMLFormElement): string => contentsOf(form, controlsOf(form))

export function markSaved(form: HTMLFormElement): void {
  baselines.set(form, contentsOfForm(form))
}

export function markUnsaved(content: Element): void {
  for (const form of content.querySelectorAll('form')) baselines.set(form, null)
}

/** Asks before a modal is dismissed with edits in this form. */
export function editGuard(form: HTMLFormElement): Cleanup {
  const isOn = (): boolean => flagOption('modal', form, 'data-modal-guard')
  isOn()
  if (!baselines.has(form) && form.querySelector(SERVER_ERRORS)) baselines.set(form, null)
  let isPristine = !baselines.has(form)
  function takeAsSaved(): void {
    if (isPristine && baselines.get(form) !== null) markSaved(form)
  }
  // Fields rewrite their first texts as they attach, and that is no edit.
  soon(takeAsSaved)
  // Those that are fetched on demand attach later still, but seldom after the person's first move.
  function onFirstUse(): void {
    takeAsSaved()
    isPristine = false
  }
  const hasEdits = (): boolean =>
    hasDirtyEditor(form) || baselines.get(form) !== contentsOfForm(form)
  // A form that is being sent comes back if that fails.
  const isSending = (): boolean => form.matches('.graft-modal-remote [aria-busy=true]')
  return all(
    listen(form, 'input', () => (isPristine = false), true),
    ...(['pointerdown', 'keydown'] as const).map((type) => listen(window, type, onFirstUse, true)),
    guardClosing(form, () => isOn() && !isSending() && hasEdits()),
  )
}

/** Asks before the modal around an element is dismissed while that would lose something. */
export function guardClosing(element: Element, wouldLose: () => boolean): Cleanup {
  const question = new AbortController()

  async function onClose(event: HTMLElementEventMap['graft:modal-close']): Promise<void> {
    const { reason } = event.detail
    const dialog = element.closest(ANY_DIALOG)
    const isOwn = dialog === (event.composedPath()[0] as Element).closest(ANY_DIALOG)
    if (!isOwn || isApproved || !GUARDED.includes(reason) || !wouldLose()) return
    event.preventDefault()
    event.stopImmediatePropagation()
    // The same event comes under its other name next, and no listener may hear of that either.
    if (event.type !== 'graft:modal-close') return
    const say = (name: keyof typeof guardWords): string => message(guardWords, name, element)
    const words = { accept: say('modalDiscard'), cancel: say('modalKeepEditing') }
    if (!(await ask(say('modalUnsaved'), { ...words, signal: question.signal }))) return
    isApproved = true
    modalOf(dialog!)?.close(reason)
    isApproved = false
  }

  const root = element.getRootNode()
  return all(
    // A closed shadow root hides its part of the event's path from the window.
    ...(['graft:modal-close', 'graft-modal-close'] as const).map((type) =>
      listen(root instanceof ShadowRoot ? root : window, type, onClose, true),
    ),
    () => question.abort(),
  )
}
