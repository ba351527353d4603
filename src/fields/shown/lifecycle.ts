// What happens to a field's text when its settings come, change and go.
import { fire } from '../../control/native-events.ts'
import { selectionOf, writeText, type Assign } from '../../control/text-box.ts'
import { isFocused } from '../../dom/elements.ts'
import { keepLinesApart, moveSelection } from '../engine/edit.ts'
import { receiveText, restoredText, type OutsideText } from '../engine/outside-text.ts'
import { keepText, resumeText, type Past } from '../engine/resume.ts'
import { translate, type Settings } from '../engine/settings.ts'
import type { Authored, FieldState, FirstText } from '../engine/state.ts'
import { MOMENTS, type Field } from '../engine/transform.ts'
import { authoredDefaultOf, restoreDefault, sourceOf, writeDefault } from './first-text.ts'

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
  const { field, settings } = state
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
  const restored = isAsLeft ? undefined : restoredText(state, text)
  if (restored) receiveText(state, restored)
  else resumeText(state, text, isAsLeft ? past.locale : writtenIn, selection)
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

/** What a plain value comes to. */
export const fromPlain = ({ pipeline }: FieldState, plain: string): OutsideText => ({
  kind: 'complete',
  text: pipeline.format?.fromPlain?.(plain) ?? plain,
})

/** Carries out a script's `field.value = value`. */
export function assignValue(state: FieldState, value: unknown, assign: Assign): void {
  const { field, first } = state
  if (state.phase.name === 'transforming') return assign(value)
  // The script may have changed an option just before, and means the text to be read by that.
  state.control.followMarkup()
  const selection = selectionOf(field)
  const assigned = `${value ?? ''}`
  const amount = ['number', 'bigint'].includes(typeof value) && textForAmount(state, assigned)
  assign(amount || value)
  if (field.value === state.knownText) return writeText(field, field.value, selection)
  // A morph, or a framework's next render, writes the server's text once more.
  const isPagesTurn = state.settings.sendsValue && (!state.isTouched || state.first !== first)
  if (isPagesTurn && assigned === state.first.written) return receiveText(state, { kind: 'first' })
  const text = (state.pipeline.format && keepLinesApart(assigned)) || field.value
  receiveText(state, { kind: 'typed', text, selection, assigned })
}

/** A two-way binding writes back the amount that it has just read, while the person is still typing. */
function textForAmount({ field, pipeline }: FieldState, amount: string): string | undefined {
  const text = pipeline.format?.spell?.(amount)
  if (text === undefined || !isFocused(field)) return text
  const { value } = pipeline.read(text)
  return value !== null && value === pipeline.read(field.value).value ? field.value : text
}
