// Leads each event to the field that it concerns, ahead of the page's own listeners.
import { controlsOf } from '../../control/forms.ts'
import { addCheck, stopAction } from '../../control/gate.ts'
import { addOwnValues, HTMX_EVENTS } from '../../control/htmx.ts'
import { isNewEvent } from '../../control/native-events.ts'
import { isUnderUserEvent } from '../../control/text-box.ts'
import { isFocused } from '../../dom/elements.ts'
import { listenFirst } from '../../dom/listen-first.ts'
import { isComposingKey } from '../../dom/listen.ts'
import { warnOfVueCast } from './cast-warning.ts'
import { commit, commitAndTell } from './commit.ts'
import { applyEdit, expectEdit, interceptHistory, thaw } from './editing.ts'
import { catchUp } from './outside-text.ts'
import type { FieldState } from './state.ts'

export const states = new WeakMap<EventTarget, FieldState>()

type Listeners = {
  [Type in keyof HTMLElementEventMap]?: (
    state: FieldState,
    event: HTMLElementEventMap[Type],
  ) => void
}

/** Someone who looks a number up in another window has not finished typing it. */
const isOnlyAway = ({ field }: FieldState, event: Event): boolean =>
  event.isTrusted && isFocused(field) && !field.ownerDocument.hasFocus()

const simulatedBlurs = new WeakMap<FieldState, Event>()

/** In a user's test, user-event sends the browser's `change` while the blur is under way. */
const isBrowsersOwn = (state: FieldState, change: Event): boolean =>
  change.isTrusted || !!simulatedBlurs.get(state)?.eventPhase

const isOneLine = ({ field }: FieldState): boolean => field.type !== 'textarea'

const LISTENERS: Listeners = {
  paste: expectEdit,
  drop: expectEdit,
  compositionstart: expectEdit,
  beforeinput(state, event) {
    if (event.inputType === 'insertLineBreak' && isOneLine(state)) commitAndTell(state, event)
    else if (event.inputType === 'insertText' || !interceptHistory(state, event))
      expectEdit(state, event)
  },
  input(state, event) {
    if (applyEdit(state, event as InputEvent)) warnOfVueCast(state)
    else event.stopImmediatePropagation()
  },
  compositionend: thaw,
  dragend: thaw,
  keydown(state, event) {
    if (isComposingKey(event)) return
    // The commit has to come before the browser validates the form.
    if (event.key === 'Enter' && isOneLine(state)) commitAndTell(state, event)
    else interceptHistory(state, event)
  },
  // The browser loses count of changes once `value` is written, so the kit keeps its own.
  change(state, event) {
    if (isOnlyAway(state, event)) return event.stopImmediatePropagation()
    if (!commit(state, event) && isBrowsersOwn(state, event)) event.stopImmediatePropagation()
  },
  blur(state, event) {
    if (isUnderUserEvent(state.field)) simulatedBlurs.set(state, event)
    if (!isOnlyAway(state, event)) commitAndTell(state, event)
  },
  focus: catchUp,
  invalid({ field, control }) {
    // A script may ask for validity on every key, and that is no commit.
    if (!isFocused(field)) control.showProblem()
  },
}

function checkFields(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement
  const fields = controlsOf(form).flatMap((control) => states.get(control) ?? [])
  for (const state of fields) {
    if (isFocused(state.field)) commitAndTell(state, event)
    else catchUp(state)
  }
  if (form.hasAttribute('novalidate') || event.submitter?.hasAttribute('formnovalidate')) return
  // The browser validated the form before that commit.
  if (fields.some(({ field, control }) => control.problem && !field.reportValidity()))
    stopAction(event)
}

/** Its `beforeinput` and `input` say all there is to know. */
const isPlainKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key !== 'Enter' && !ctrlKey && !metaKey

function route(event: Event): void {
  const { type } = event
  if (type === 'keydown' && isPlainKey(event as KeyboardEvent)) return
  const listener = LISTENERS[type as keyof Listeners]
  if (!listener) return addOwnValues(event)
  const target = event.target as Element
  // Only a shadow host can stand for something else, and the path is slow to list.
  const state = states.get(target.shadowRoot ? event.composedPath()[0]! : target)
  if (!state || !isNewEvent(event)) return
  if (state.history.isPriming) event.stopImmediatePropagation()
  else listener(state, event as never)
}

export const listenToField = /* @__PURE__ */ (() =>
  listenFirst([...Object.keys(LISTENERS), ...HTMX_EVENTS], route, () =>
    addCheck('values', checkFields),
  ))()
