// Leads each event to the field that it concerns, ahead of the page's own listeners.
import { controlsOf } from '../../control/forms.ts'
import { addCheck, stopAction } from '../../control/gate.ts'
import { isNewEvent } from '../../control/native-events.ts'
import { isUnderUserEvent } from '../../control/text-box.ts'
import { leadTo } from '../../control/note.ts'
import { isFocused } from '../../dom/elements.ts'
import { listenFirst } from '../../dom/listen-first.ts'
import { isComposingKey } from '../../dom/listen.ts'
import { noteCopy } from './clipboard.ts'
import { commit, commitAndTell } from './commit.ts'
import { applyEdit, expectEdit, interceptHistory, thaw } from './editing.ts'
import { catchUp } from './outside-text.ts'
import { rememberTexts } from './restoration.ts'
import type { FieldState } from './state.ts'

/** An attached field, as its events see it. */
export interface Listening {
  readonly state: FieldState
  /** Is told of each event of the field that stands, and of the page's going and coming. */
  hear(event: Event): void
}

export const listening = new WeakMap<EventTarget, Listening>()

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
  copy: noteCopy,
  cut: noteCopy,
  dragstart: noteCopy,
  paste: expectEdit,
  drop: expectEdit,
  compositionstart: expectEdit,
  beforeinput(state, event) {
    if (event.inputType === 'insertLineBreak' && isOneLine(state)) commitAndTell(state, event)
    else if (event.inputType === 'insertText' || !interceptHistory(state, event))
      expectEdit(state, event)
  },
  input(state, event) {
    if (!applyEdit(state, event as InputEvent)) event.stopImmediatePropagation()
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
  const fields = controlsOf(form).flatMap((control) => listening.get(control)?.state ?? [])
  for (const state of fields) {
    if (isFocused(state.field)) commitAndTell(state, event)
    else catchUp(state)
  }
  if (event.submitter?.hasAttribute('formnovalidate')) return
  // The browser validated the form before that commit. Under `novalidate`, only typed fields stop it.
  const isChecked = (state: FieldState): boolean =>
    state.settings.isTyped || !form.hasAttribute('novalidate')
  const flagged = fields.filter(
    (state) => state.control.problem && state.field.willValidate && isChecked(state),
  )
  const [first] = flagged
  if (!first) return
  stopAction(event)
  for (const { control, settings } of flagged) if (settings.isTyped) control.showProblem()
  if (first.settings.isTyped) leadTo(first.field, event)
  else first.field.reportValidity()
}

/** Its `beforeinput` and `input` say all there is to know. */
const isPlainKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key !== 'Enter' && !ctrlKey && !metaKey

function routePageEvent(event: Event): void {
  const inputs = (event.target as Document).querySelectorAll?.('input,textarea') ?? []
  const fields = [...inputs].flatMap((input) => listening.get(input) ?? [])
  if (event.type === 'pagehide') rememberTexts(fields.map(({ state }) => state))
  for (const field of fields) field.hear(event)
}

export function route(event: Event): void {
  const { type } = event
  if (type === 'keydown' && isPlainKey(event as KeyboardEvent)) return
  const listener = LISTENERS[type as keyof Listeners]
  if (!listener) return routePageEvent(event)
  const target = event.target as Element
  // Only a shadow host can stand for something else, and the path is slow to list.
  const field = listening.get(target.shadowRoot ? event.composedPath()[0]! : target)
  if (!field || !isNewEvent(event)) return
  if (field.state.isPriming) return event.stopImmediatePropagation()
  listener(field.state, event as never)
  if (!event.cancelBubble) field.hear(event)
}

export const listenToField = /* @__PURE__ */ (() =>
  listenFirst([...Object.keys(LISTENERS), 'pagehide', 'pageshow'], route, () =>
    addCheck('values', checkFields),
  ))()
