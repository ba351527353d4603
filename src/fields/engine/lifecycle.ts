// What happens to a field's text when its settings come, change and go.
import { fire } from '../../control/native-events.ts'
import { selectionOf, writeText, type Selection } from '../../control/text-box.ts'
import { isFocused } from '../../dom/elements.ts'
import { caretIn } from './edit.ts'
import {
  authoredDefaultOf,
  restoreDefault,
  sourceOf,
  translate,
  writeDefault,
  type Authored,
  type FirstText,
} from './first-text.ts'
import { fromPlain, receiveText } from './outside-text.ts'
import type { Settings } from './settings.ts'
import type { FieldState } from './state.ts'
import { MOMENTS, type Field } from './transform.ts'

/** What a field was left with, for when it is attached again, as by rebuild(). */
interface Past {
  authored: Authored
  /** The text that was left in the box. */
  left: string
  text: string
  selection: Selection
  locale: string
  isUntouched: boolean
}

/** Says that the box was left with a plain value, which a copy must not read as a person's text. */
const LEFT_PLAIN = 'data-graft-plain'

const pasts = new WeakMap<Field, Past>()

function firstTextOf(state: FieldState, authored: Authored): FirstText {
  const { settings } = state
  const source = sourceOf(authored, settings)
  return {
    authored,
    written: settings.given?.value ?? authored.text ?? '',
    shown: source && state.transform((pipeline) => pipeline.finish(source, MOMENTS)),
  }
}

/** Starts a field that is just as the page wrote it, as nearly all are, and says whether it is one. */
export function startAsWritten(state: FieldState): boolean {
  const { field, settings } = state
  const text = field.getAttribute('value')
  const showsDefault = field.type !== 'textarea' && !settings.given && field.value === (text ?? '')
  if (!showsDefault || pasts.has(field)) return false
  const first = firstTextOf(state, { text, locale: settings.locale })
  writeDefault(field, first)
  state.begin(first)
  return true
}

/**
 * Shows the first text, unless something was typed or restored before the script arrived. `copiedFrom`
 * is the locale of the field that this one is a copy of.
 */
export function start(state: FieldState, copiedFrom?: string): void {
  const { field, settings, control } = state
  const past = pasts.get(field)
  const textBefore = field.value
  const isAsLeft = past?.left === field.value
  // A framework writes the first text to the property as well, which hides a change of the default.
  const showedDefault = !settings.given && field.value === field.defaultValue
  const isLeftPlain = field.getAttribute(LEFT_PLAIN) === field.value
  field.removeAttribute(LEFT_PLAIN)
  const writtenIn = copiedFrom || settings.locale
  const first = firstTextOf(state, authoredDefaultOf(field, writtenIn, past?.authored))
  state.startFrom(first)
  writeDefault(field, first)
  const { text, selection } = isAsLeft ? past : { text: field.value, selection: selectionOf(field) }
  const isUntouched = isAsLeft ? past.isUntouched : showedDefault
  if (isUntouched || (!isAsLeft && isLeftPlain)) {
    receiveText(state, { kind: 'first' })
    if (!isUntouched && text !== state.plain) receiveText(state, fromPlain(state, text))
    return
  }
  // A box that nobody has written to has followed its new default.
  if (!isAsLeft && text === first.shown && text !== textBefore)
    return receiveText(state, { kind: 'first' })
  const translated = translate(text, isAsLeft ? past.locale : writtenIn, settings)
  receiveText(state, { kind: 'typed', text: translated })
  if (!state.isTouched || !isFocused(field)) return
  // The person is in the middle of it, and is owed a `change` when they finish.
  writeText(field, field.value, moveSelection(selection, text, field.value))
  control.commit(first.shown)
}

/** Whether the box shows the page's text, and not the person's. A morph writes default and text. */
function showsPagesText({ field, first, draft, isTouched }: FieldState): boolean {
  const { value, defaultValue } = field
  if (!isTouched) return value === draft.text || value === defaultValue
  const isAssigned = draft.assigned === defaultValue && value === draft.text
  return defaultValue !== first.shown && isAssigned && !isFocused(field)
}

/** Puts new settings in force, and keeps the person's text and caret. */
export function change(state: FieldState, settings: Settings): void {
  const { field, settings: before } = state
  const text = field.value
  const selection = selectionOf(field)
  const isPages = showsPagesText(state)
  // React copies each edit into the `value` attribute, which makes it no text of the server's.
  const isEcho = !isPages && text === field.defaultValue && text !== state.first.shown
  const { authored } = state.first
  state.configure(settings)
  const first = firstTextOf(
    state,
    isEcho ? authored : authoredDefaultOf(field, settings.locale, authored),
  )
  state.startFrom(first)
  if (!isEcho) writeDefault(field, first)

  if (state.phase.name === 'frozen') return state.refresh()
  const translated = translate(text, before.locale, settings)
  if (isPages || isNewValue(settings, before, translated)) {
    receiveText(state, { kind: 'first', selection: moveSelection(selection, text, first.shown) })
  } else keepText(state, translated, selection)
  // A framework would write the old text back, which in this locale means another amount. It hears
  // later, since the form may be being read just now, and a listener could not read it again.
  if (translated !== text) queueMicrotask(() => fire(field, 'input'))
}

/** A `data-value` that only repeats what the person's text means leaves that text alone. */
function isNewValue({ given, pipeline }: Settings, before: Settings, text: string): boolean {
  if (!given || given.value === before.given?.value) return false
  return pipeline.read(given.text).submitted !== pipeline.read(text).submitted
}

function keepText(state: FieldState, text: string, selection: Selection): void {
  const { field, control, draft } = state
  const isInProgress = isFocused(field)
  const next = isInProgress ? text : state.pipeline.finish(text, [])
  if (next === draft.text && next === field.value) state.refresh()
  else {
    const isCommitted = !control.isChanged(draft.text)
    state.settle({ text: next }, moveSelection(selection, field.value, next))
    // The earlier texts were written under the old settings.
    state.clearHistory()
    if (isCommitted) control.commit(state.draft.text)
  }
  if (!isInProgress) control.showProblem()
}

/** Each end stays before as many letters and digits as it was. */
function moveSelection(selection: Selection, from: string, to: string): Selection {
  if (from.length === to.length) return selection
  const move = (place: number): number => {
    const [head, tail] = [from.slice(0, place), from.slice(place)]
    return caretIn(to, { previous: { text: from }, head, inserted: '', tail }, /[\p{L}\d]/u)
  }
  return [move(selection[0]), move(selection[1])]
}

/** Puts the page's default back. A field that sent its value is left showing that, and so still sends it. */
export function stop(state: FieldState): void {
  const { field, settings, first } = state
  const text = field.value
  const selection = selectionOf(field)
  const isUntouched = showsPagesText(state)
  const left = settings.sendsValue && text === state.draft.text ? state.plain : text
  restoreDefault(field)
  writeText(field, left)
  if (left !== text && left !== field.defaultValue) field.setAttribute(LEFT_PLAIN, left)
  const { authored } = first
  pasts.set(field, {
    authored,
    left: field.value,
    text,
    selection,
    locale: settings.locale,
    isUntouched,
  })
}
