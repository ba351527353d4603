// The message beside a control.
import { create, isCopy, setAttribute, transient, uniqueId } from '../dom/elements.ts'
import { matchLanguage } from '../dom/messages.ts'
import { isMousePressed, onRelease } from '../dom/press.ts'
import { matchScheme } from '../dom/scheme.ts'
import { isCarrier } from './carrier.ts'

const CLASS = 'graft-field-problem'
/** Holds the page's own `aria-invalid` while a note shows, where a copy of the control finds it too. */
const WAS_INVALID = 'data-graft-was-invalid'

const notes = new WeakMap<Element, HTMLElement>()

export const hasNote = (control: Element): boolean => notes.has(control)

export function showNote(control: Element, text: string): void {
  const note = notes.get(control) ?? createNote(control)
  if (note.textContent !== text) note.textContent = text
  control.setAttribute('aria-invalid', 'true')
  describeBy(control, note.id)
  if (note.isConnected) return
  if (isMousePressed()) waitForRelease(note)
  const anchor = anchorOf(control)
  matchLanguage(note, control, anchor.parentElement)
  anchor.after(note)
  matchScheme(note, note.parentElement)
}

export function removeNote(control: Element): void {
  notes.get(control)?.remove()
  notes.delete(control)
  if (!control.hasAttribute(WAS_INVALID)) return
  setAttribute(control, 'aria-invalid', control.getAttribute(WAS_INVALID) || null)
  control.removeAttribute(WAS_INVALID)
  describeBy(control)
}

/** A copy has its original's note, id and all, so it is found by its place and not by that id. */
export function removeCopiedNote(control: Element): void {
  if (!control.hasAttribute(WAS_INVALID)) return
  for (const note of anchorOf(control).parentElement?.querySelectorAll(`.${CLASS}`) ?? []) {
    if (isCopy(note)) note.remove()
  }
  removeNote(control)
}

function createNote(control: Element): HTMLElement {
  const note = transient(create('span', { class: CLASS, id: `${CLASS}-${uniqueId()}` }))
  notes.set(control, note)
  control.setAttribute(WAS_INVALID, control.getAttribute('aria-invalid') ?? '')
  return note
}

/** Keeps the page's own descriptions, and adds the note's. */
function describeBy(control: Element, ...noteIds: string[]): void {
  const ids = control.getAttribute('aria-describedby')?.match(/\S+/g) ?? []
  const authored = ids.filter((id) => !id.startsWith(CLASS))
  setAttribute(control, 'aria-describedby', [...authored, ...noteIds].join(' ') || null)
}

/** Whether an element lays a control and its add-ons out in a row, which a note would split. */
function isInputGroup(element: Element | null): boolean {
  if (!element?.matches('div,span,p,fieldset') || !element.parentElement) return false
  if (element.matches('.has-addons > .control')) return true
  const { display, flexDirection } = getComputedStyle(element)
  return display.endsWith('flex') && flexDirection.startsWith('row')
}

/** Carriers stay next to the control. */
function anchorOf(control: Element): Element {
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
