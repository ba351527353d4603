import { controlsOf } from '../../control/forms.ts'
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

interface RichEditors {
  tinymce?: { get(): { getElement(): Element; isDirty(): boolean }[] }
}

function valueOf(control: HTMLInputElement): unknown {
  if (/^(checkbox|radio)$/.test(control.type)) return control.checked && control.value
  if (/^(submit|button|reset|output)$/.test(control.type)) return ''
  if (control instanceof HTMLSelectElement)
    return `${[...control.selectedOptions].map(({ value }) => value)}`
  return control.value
}

/** Empty controls are left out, since widgets add some of their own. */
function contentsOf(form: HTMLFormElement): string {
  const values = controlsOf(form).map((control) => [control.name, valueOf(control)])
  const texts = [...form.querySelectorAll('[contenteditable]')].map(({ textContent }) => [
    '',
    textContent,
  ])
  return JSON.stringify([...values, ...texts].filter(([, value]) => value))
}

function hasEdits(form: HTMLFormElement): boolean {
  // TinyMCE keeps its text in an iframe until the form is sent.
  const editors = (globalThis as RichEditors).tinymce?.get() ?? []
  if (editors.some((editor) => editor.isDirty() && form.contains(editor.getElement()))) return true
  return baselines.get(form) !== contentsOf(form)
}

export function markSaved(form: HTMLFormElement): void {
  baselines.set(form, contentsOf(form))
}

export function markUnsaved(content: Element): void {
  for (const form of content.querySelectorAll('form')) baselines.set(form, null)
}

/** Asks before a modal is dismissed with edits in this form. */
export function editGuard(form: HTMLFormElement): Cleanup {
  const isOn = (): boolean => flagOption('modal', form, 'data-modal-guard')
  isOn()
  const question = new AbortController()
  // A form that arrives with errors holds edits that the server did not take.
  if (
    !baselines.has(form) &&
    form.querySelector('[aria-invalid=true]:not([aria-describedby*=graft-field-problem])')
  )
    baselines.set(form, null)
  let isPristine = !baselines.has(form)
  // Fields rewrite their first texts as they attach, and that is no edit.
  soon(() => isPristine && markSaved(form))

  async function onClose(event: HTMLElementEventMap['graft:modal-close']): Promise<void> {
    const { reason } = event.detail
    const dialog = form.closest(ANY_DIALOG)
    const isOwn = dialog === (event.composedPath()[0] as Element).closest(ANY_DIALOG)
    if (!isOwn || isApproved || !GUARDED.includes(reason) || !isOn() || !hasEdits(form)) return
    event.preventDefault()
    event.stopImmediatePropagation()
    // The same event comes under its other name next, and no listener may hear of that either.
    if (event.type !== 'graft:modal-close') return
    const say = (name: keyof typeof guardWords): string => message(guardWords, name, form)
    const words = { accept: say('modalDiscard'), cancel: say('modalKeepEditing') }
    if (!(await ask(say('modalUnsaved'), { ...words, signal: question.signal }))) return
    isApproved = true
    modalOf(dialog!)?.close(reason)
    isApproved = false
  }

  const root = form.getRootNode()
  return all(
    listen(form, 'input', () => (isPristine = false), true),
    // A closed shadow root hides its part of the event's path from the window.
    ...(['graft:modal-close', 'graft-modal-close'] as const).map((type) =>
      listen(root instanceof ShadowRoot ? root : window, type, onClose, true),
    ),
    () => question.abort(),
  )
}
