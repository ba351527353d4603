import type { Cleanup } from '../dom/listen.ts'
import { isFocused, selectionOf, writeText, type Field } from '../dom/text-box.ts'
import { adopt, whileBusy, type State } from './state.ts'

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
  state: State,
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
  const formatted =
    first && whileBusy(state, () => pipeline.finish(first, ['input', 'change', 'blur']))
  const isAsLeft = past?.text === field.value
  if (formatted !== authored) field.defaultValue = formatted
  if (isAsLeft) writeText(field, past.isPristine ? formatted : translate(past.text, past.textIn))
  state.initial = formatted

  const { value } = field
  const caret = value !== formatted && isFocused(field) ? selectionOf(field)[1] : undefined
  adopt(state, value)
  if (caret !== undefined) {
    // The person is in the middle of it, and is owed a `change` when they finish.
    const place = Math.max(0, field.value.length - value.length + caret)
    writeText(field, field.value, [place, place])
    state.committed = formatted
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
