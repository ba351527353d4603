// Leads the events of forms and of the page to the controls that they concern.
import { afterListeners } from '../dom/after-listeners.ts'
import { listenFirst } from '../dom/listen-first.ts'
import type { Cleanup } from '../dom/listen.ts'
import { isMousePressed } from '../dom/press.ts'
import { soon } from '../dom/timing.ts'
import { correctEntries } from './entries.ts'
import { controlsOf } from './forms.ts'
import { passGate } from './gate.ts'
import { members, membersAmong } from './members.ts'
import { isNewEvent } from './native-events.ts'

function onReset(event: Event, form: HTMLFormElement): void {
  afterListeners(event, () => {
    if (event.defaultPrevented) return
    for (const member of membersAmong(controlsOf(form))) member.reset()
  })
  // The browser writes the texts after the event, or for a script's call before its next microtask.
  soon(() => {
    for (const member of membersAmong(controlsOf(form))) member.sync()
  })
}

function route(event: Event): void {
  const { type, target } = event
  if (type === 'submit') passGate(event)
  if (type === 'pageshow') soon(syncAll)
  if (!(target instanceof HTMLFormElement)) return
  if (type === 'reset') onReset(event, target)
  if (type === 'formdata' && isNewEvent(event))
    correctEntries(target, (event as FormDataEvent).formData)
}

function watchBelow(root: Node): Cleanup | undefined {
  // The watch has to start before the press that will bring the first note.
  isMousePressed()
  const isWhole = root instanceof ShadowRoot || !root.ownerDocument
  return isWhole ? watchTree(root as Document | ShadowRoot) : undefined
}

/** Has the page's events and changes reach the control of an element. */
export const followPage = /* @__PURE__ */ listenFirst(
  ['submit', 'reset', 'formdata', 'pageshow'],
  route,
  watchBelow,
)

/** A form may be read just after it has left the page, and then its events do not reach the window. */
export const followForm = (form: HTMLFormElement | null): void =>
  void (form && EventTarget.prototype.addEventListener.call(form, 'formdata', route, true))

// Notices what happens around controls: a move, which their carriers follow, and a change of `lang`.

/** Covers every control's element. An editable always has `aria-multiline`. */
const CONTROLS = 'input,textarea,select,[aria-multiline]'

/** Weak, so that a removed component can be collected even if its controls were never destroyed. */
const roots = new Set<WeakRef<Document | ShadowRoot>>()

/** Brings the controls of the document and of every shadow root up to date. */
export function syncAll(): void {
  for (const reference of roots) {
    const root = reference.deref()
    if (!root) roots.delete(reference)
    for (const member of membersAmong(root?.querySelectorAll(CONTROLS) ?? [])) member.sync()
  }
}

function onChanges(records: MutationRecord[]): void {
  // A `lang` reaches into shadow roots, which no query from its element would find.
  if (records.some(({ attributeName }) => attributeName)) syncAll()
  const touched: Node[] = []
  for (const { addedNodes, removedNodes } of records) {
    for (const node of removedNodes) if (members.has(node)) touched.push(node)
    for (const node of addedNodes) {
      if (members.has(node)) touched.push(node)
      else if (node instanceof Element && node.firstElementChild)
        for (const control of node.querySelectorAll(CONTROLS)) touched.push(control)
    }
  }
  for (const member of membersAmong(touched)) member.sync()
}

export function watchTree(root: Document | ShadowRoot): Cleanup {
  const observer = new MutationObserver(onChanges)
  const reference = new WeakRef(root)
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['lang'] })
  roots.add(reference)
  return () => {
    observer.disconnect()
    roots.delete(reference)
  }
}
