// Between a plain value and the text that shows it.
import { isFocused } from '../../dom/elements.ts'
import { translate } from '../engine/settings.ts'
import type { FieldState, FirstText } from '../engine/state.ts'
import { MOMENTS } from '../engine/transform.ts'

/** The text for a plain value, or nothing for any other string. */
export function textForPlain({ pipeline }: FieldState, plain: string): string | undefined {
  const { fromPlain } = pipeline.format!
  if (fromPlain || !plain) return plain && fromPlain!(plain)
  const text = pipeline.write(plain)
  return pipeline.read(text).submitted === plain ? text : undefined
}

/** What a text comes to as a plain value, whatever its range. Nothing means that it cannot be read. */
export function plainOfText({ pipeline }: FieldState, text: string): string | undefined {
  const { problem, submitted } = pipeline.format!.readWithoutRange?.(text) ?? pipeline.read(text)
  return problem ? undefined : submitted
}

/** What an untouched field shows for what was written or assigned, in the locale of that time. */
export function firstTextFor(state: FieldState, written: string, locale: string): FirstText {
  const source = textForPlain(state, written) ?? translate(written, locale, state.settings)
  const shown = source && state.transform((pipeline) => pipeline.finish(source, MOMENTS))
  return { authored: { text: written, locale }, written, shown }
}

/** Whether an assignment only gives back what a script has read, as a two-way binding does at each key. */
export function isEcho(state: FieldState, assigned: string): boolean {
  const { plain, pipeline } = state
  if (assigned === plain) return true
  if (!state.isTouched) return false
  // A binding to a number makes 1.5 of "1.5k", which must not become the person's amount.
  if (!state.verdict.isRead) {
    // Nor must the 0 that it falls back on wipe out a "1," that is still being typed.
    const casts = ['NaN', `${parseFloat(plain)}`, ...(isFocused(state.field) ? ['0'] : [])]
    return assigned === plain.trim() || (!!pipeline.format!.spell && casts.includes(assigned))
  }
  const text = textForPlain(state, assigned)
  if (text === undefined) return false
  const isSameAmount = !!pipeline.format!.spell && !!assigned && !!plain && +assigned === +plain
  return isSameAmount || plainOfText(state, text) === plain
}
