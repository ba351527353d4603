import type { Cleanup } from '../dom/listen.ts'
import { selectionOf, writeText, type Field } from '../control/text-box.ts'
import { isFocused } from '../dom/elements.ts'
import { adoptText } from './outside-text.ts'
import type { FieldState } from './state.ts'
import { MOMENTS } from './transform.ts'

/** What a field was left with. After a rebuild() in another locale, its texts are still in the old one. */
const pasts = new WeakMap<
  Field,
  { authored: string; authoredIn: string; text: string; textIn: string; isPristine: boolean }
>()

/**
 * Formats the first text by way of `defaultValue`. The browser then shows it only if nothing was
 * typed or restored before the script arrived, and a reset brings it back.
 */
export function showFirstText(
  state: FieldState,
  locale: string,
  fromValue: string | undefined,
): Cleanup {
  const { field, pipeline } = state
  const past = pasts.get(field)
  const translate = (text: string, from: string): string =>
    from === locale ? text : (pipeline.format?.translate?.(text, from) ?? text)
  const authored = field.defaultValue
  const authoredIn = past?.authored === authored ? past.authoredIn : locale
  const hadDefault = field.type === 'textarea' || field.hasAttribute('value')
  const first = fromValue ?? translate(authored, authoredIn)
  const formatted = first && state.transform(() => pipeline.finish(first, MOMENTS))
  const isAsLeft = past?.text === field.value
  if (formatted !== authored) field.defaultValue = formatted
  if (isAsLeft) writeText(field, past.isPristine ? formatted : translate(past.text, past.textIn))
  state.startFrom(formatted)

  const { value } = field
  const caret = value !== formatted && isFocused(field) ? selectionOf(field)[1] : undefined
  adoptText(state, value)
  if (caret !== undefined) {
    // The person is in the middle of it, and is owed a `change` when they finish.
    const place = Math.max(0, field.value.length - value.length + caret)
    writeText(field, field.value, [place, place])
    state.control.commit(formatted)
  }

  return () => {
    const text = field.value
    // A morph writes the server's `value` over both the attribute and the text.
    const isMorphed = field.defaultValue !== formatted
    const isPristine = text === (isMorphed ? pipeline.finish(field.defaultValue, []) : formatted)
    pasts.set(field, { authored, authoredIn, text, textIn: locale, isPristine })
    if (isMorphed || formatted === authored) return
    if (hadDefault) field.defaultValue = authored
    else field.removeAttribute('value')
    writeText(field, text)
  }
}
