// Leads each event to the field that it concerns, ahead of the page's own listeners.
import { isComposingKey } from '../dom/keys.ts'
import { listenFirst } from '../dom/listen-first.ts'
import { controlsOf } from '../dom/forms.ts'
import { applyEdit, interceptHistory, prepare } from './editing.ts'
import { catchUp, commit, handled, reveal, send, type State } from './state.ts'
import { isFocused } from '../dom/text-box.ts'

export const states = new WeakMap<EventTarget, State>()

/** Formats what a composition or a drag left. Chromium sends no `input` after either. */
function endPending(state: State, event: Event): void {
  if (state.pending === undefined) return
  const { value } = state.field
  applyEdit(state, event as InputEvent)
  if (state.field.value !== value) send(state.field, 'input')
}

function commitAndTell(state: State, event: Event, isLeaving: boolean): void {
  endPending(state, event)
  if (commit(state, event, isLeaving)) send(state.field, 'change')
}

/** Someone who looks a number up in another window has not finished typing it. */
const isOnlyAway = ({ field }: State, event: Event): boolean =>
  event.isTrusted && isFocused(field) && !field.ownerDocument.hasFocus()

const ON_FIELD: Record<string, (state: State, event: any) => unknown> = {
  paste: prepare,
  drop: prepare,
  compositionstart: prepare,
  beforeinput(state, event: InputEvent) {
    if (event.inputType === 'insertLineBreak' && state.field.type !== 'textarea') {
      commitAndTell(state, event, false)
    } else if (!interceptHistory(state, event)) prepare(state, event)
  },
  input: (state, event: InputEvent) => applyEdit(state, event) || event.stopImmediatePropagation(),
  compositionend: endPending,
  dragend: endPending,
  keydown(state, event: KeyboardEvent) {
    if (isComposingKey(event)) return
    // Before the form is validated.
    if (event.key === 'Enter' && state.field.type !== 'textarea') commitAndTell(state, event, false)
    else interceptHistory(state, event)
  },
  // The browser loses count of changes once `value` is written, so the kit keeps its own.
  change(state, event: Event) {
    if (isOnlyAway(state, event)) return event.stopImmediatePropagation()
    endPending(state, event)
    if (!commit(state, event, false) && event.isTrusted) event.stopImmediatePropagation()
  },
  blur: (state, event: Event) => isOnlyAway(state, event) || commitAndTell(state, event, true),
  focus: catchUp,
  // A script may ask for validity on every key, and that is no commit.
  invalid: (state) => isFocused(state.field) || reveal(state),
}

const statesIn = (elements: Iterable<Element>): State[] =>
  [...elements].flatMap((element) => states.get(element) ?? [])

/** The browser puts the texts back after the event, or for a script's call before its next microtask. */
function catchUpSoon(find: () => Iterable<Element>): void {
  const run = (): void => statesIn(find()).forEach(catchUp)
  queueMicrotask(run)
  setTimeout(run)
}

const ON_PAGE: Record<string, (target: any, event: any) => void> = {
  submit(form: HTMLFormElement, event: SubmitEvent) {
    const fields = statesIn(controlsOf(form))
    for (const state of fields) {
      if (isFocused(state.field)) commitAndTell(state, event, true)
      else catchUp(state)
    }
    // The form was validated before that commit.
    const skipsValidation =
      form.hasAttribute('novalidate') || event.submitter?.hasAttribute('formnovalidate')
    if (
      skipsValidation ||
      fields.every(({ field, reading }) => !reading.problem || field.reportValidity())
    )
      return
    event.preventDefault()
    event.stopImmediatePropagation()
  },
  reset(form: HTMLFormElement) {
    // The text may stay the same, and yet be the field's own again.
    for (const { draft, initial } of statesIn(controlsOf(form)))
      if (draft.text === initial) draft.keyed = undefined
    catchUpSoon(() => controlsOf(form))
  },
  pageshow: () => catchUpSoon(() => document.querySelectorAll('input,textarea')),
}

/** Its `beforeinput` and `input` say all there is to know. */
const isPlainKey = (event: Event): boolean =>
  event instanceof KeyboardEvent && event.key !== 'Enter' && !event.ctrlKey && !event.metaKey

function route(event: Event): void {
  // Only a shadow host can stand for something else, and the path is slow to list.
  const target = (event.target as Element).shadowRoot ? event.composedPath()[0]! : event.target!
  const state = states.get(target)
  const { type } = event
  const onPage = (target instanceof HTMLFormElement || type === 'pageshow') && ON_PAGE[type]
  if (!(state || onPage) || isPlainKey(event) || handled.has(event)) return
  handled.add(event)
  if (onPage) onPage(target, event)
  else if (state!.history.isPriming) event.stopImmediatePropagation()
  else ON_FIELD[type]?.(state!, event)
}

export const listenToField = /* @__PURE__ */ (() =>
  listenFirst(Object.keys({ ...ON_FIELD, ...ON_PAGE }), route))()
