import { create, uniqueId } from './elements.ts'
import { listen } from './listen.ts'
import { isMousePressed } from './press.ts'

const CLASS = 'graft-field-problem'
const LONGEST_PRESS_MS = 1500

const describers = (control: Element): string[] =>
  control.getAttribute('aria-describedby')?.match(/\S+/g) ?? []

/** The note that a control has now. The DOM is the state, so a cached copy's note is found too. */
function noteOf(control: Element): HTMLElement | undefined {
  const id = describers(control).find((one) => one.startsWith(CLASS))
  const note = id && (control.getRootNode() as ParentNode).querySelector<HTMLElement>(`#${id}`)
  return note || undefined
}

const notes = new WeakMap<Element, HTMLElement>()

/** Shows what is wrong beside a control, or with no text takes that away. */
export function showProblem(control: Element, text = ''): void {
  const isPressed = isMousePressed()
  let note = notes.get(control) ?? noteOf(control)
  if (!note && !text) return
  const ids = describers(control).filter((id) => !id.startsWith(CLASS))
  const set = (name: string, value: string | undefined): void =>
    value ? control.setAttribute(name, value) : control.removeAttribute(name)
  note ??= create('span', {
    class: CLASS,
    id: `${CLASS}-${uniqueId()}`,
    'data-was': control.getAttribute('aria-invalid') ?? '',
  })
  set('aria-invalid', text ? 'true' : note.dataset.was)
  set('aria-describedby', (text ? [...ids, note.id] : ids).join(' '))
  if (!text) {
    notes.delete(control)
    return note.remove()
  }
  notes.set(control, note)
  note.textContent = text
  if (note.isConnected) return
  if (isPressed) waitForRelease(note)
  // Inside a label, it would become part of the control's name. A hidden twin stays next to it.
  const next = control.nextElementSibling
  ;(control.closest('label') ?? (next?.hasAttribute('data-graft-value') ? next : control)).after(
    note,
  )
}

/** A blur comes with a press. A note that moved the page now would take the click from its button. */
function waitForRelease(note: HTMLElement): void {
  note.hidden = true
  const show = (): void => {
    stop()
    setTimeout(() => (note.hidden = false))
  }
  const stop = listen(window, 'mouseup', show, true)
  // A drag, or a native menu, sends no `mouseup`.
  setTimeout(show, LONGEST_PRESS_MS)
}

export const isProblemShown = (control: Element): boolean => notes.has(control)

const complaints = new WeakMap<Element, string>()

/** Makes a control invalid, or valid again, and keeps a note that is showing up to date. */
export function setProblem(control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  const last = complaints.get(control)
  // The page's own custom validity is not the kit's to clear.
  if (text || (last && [last, ''].includes(control.validationMessage)))
    control.setCustomValidity(text)
  if (text || last) complaints.set(control, text)
  if (isProblemShown(control)) showProblem(control, text)
}
