// The message beside a control.
import { impose, takeBack, transient } from '../dom/additions.ts'
import { create, isFocused, uniqueId } from '../dom/elements.ts'
import { matchLanguage } from '../dom/messages.ts'
import { isMousePressed, onRelease } from '../dom/press.ts'
import { matchScheme } from '../dom/scheme.ts'
import { insertUnseen, removeUnseen } from '../dom/unseen.ts'
import { isCarrier, VALIDATED } from './forms.ts'

const CLASS = 'graft-field-problem'

const notes = new WeakMap<Element, HTMLElement>()

export const noteOf = (control: Element): HTMLElement | undefined => notes.get(control)

export const hasNote = (control: Element): boolean => notes.has(control)

/** It goes behind `last`, if that is another element than the control. */
export function showNote(control: Element, text: string, last = control): void {
  const note = notes.get(control) ?? createNote(control)
  if (note.textContent !== text) note.textContent = text
  impose(control, 'aria-invalid', 'true')
  impose(control, 'aria-describedby', note.id)
  if (note.isConnected) return
  if (isMousePressed()) waitForRelease(note)
  const anchor = anchorOf(last)
  matchLanguage(note, control, anchor.parentElement)
  insertUnseen(anchor, note)
  matchScheme(note, note.parentElement)
}

export function removeNote(control: Element): void {
  const note = notes.get(control)
  if (!note) return
  removeUnseen(note)
  notes.delete(control)
  takeBack(control, 'aria-invalid', 'aria-describedby')
}

function createNote(control: Element): HTMLElement {
  const note = transient(create('span', { class: CLASS, id: `${CLASS}-${uniqueId()}` }))
  notes.set(control, note)
  return note
}

/** Whether an element lays a control and its add-ons out in a row, which a note would split. */
function isInputGroup(element: Element | null): boolean {
  if (!element?.matches('div,span,p,fieldset') || !element.parentElement) return false
  if (element.matches('.has-addons > .control')) return true
  const { display, flexDirection } = getComputedStyle(element)
  return display.endsWith('flex') && flexDirection.startsWith('row')
}

/** What a message goes behind. Carriers stay next to the control. */
export function anchorOf(control: Element): Element {
  let anchor = outerOf(control)
  while (isInputGroup(anchor.parentElement)) anchor = anchor.parentElement!
  while (isCarrier(anchor.nextElementSibling)) anchor = anchor.nextElementSibling!
  return anchor
}

/** A blur comes with a press. A note that moved the page now would take the click from its button. */
function waitForRelease(note: HTMLElement): void {
  note.hidden = true
  onRelease(() => (note.hidden = false))
}

/** Marks a box that a behaviour draws around its input, such as the one that holds chips. */
export const FRAME = 'data-graft-frame'

/** What the person sees as the control. */
export const frameOf = (control: Element): Element => control.closest(`[${FRAME}]`) ?? control

/** What a message or a list goes beside. Inside a label, it would become part of the control's name. */
export const outerOf = (control: Element): Element => control.closest('label') ?? frameOf(control)

export function unfold(control: Element): void {
  const closed = (): HTMLDetailsElement | null => control.closest('details:not([open])')
  while (closed()) closed()!.open = true
}

/** Takes the person to the control that has stopped a form. If the page hides it, its message shows at the button. */
export function leadTo(control: HTMLElement, { submitter, target }: SubmitEvent): void {
  // Such a form lists all its problems, and chooses where the focus goes.
  if ((target as Element).matches(VALIDATED)) return
  unfold(control)
  control.focus()
  if (isFocused(control) || !submitter) return
  const name = labelledBy(control)?.textContent.trim() ?? control.getAttribute('aria-label')
  const words = [name?.replace(/:$/, ''), notes.get(control)?.textContent]
    .filter(Boolean)
    .join(': ')
  const note = transient(create('span', { class: CLASS, role: 'alert' }, words))
  insertUnseen(anchorOf(submitter), note)
  for (const type of ['input', 'click'])
    target!.addEventListener(type, () => removeUnseen(note), { once: true, capture: true })
}

const labelledBy = (control: Element): Element | null | undefined =>
  (control as HTMLInputElement).labels?.[0] ??
  document.getElementById(control.getAttribute('aria-labelledby')!)
