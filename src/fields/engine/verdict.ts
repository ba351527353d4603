import { flagged, type Reading } from '../../formats/reading.ts'
import type { Draft } from './edit.ts'
import type { Pipeline } from './pipeline.ts'

/** What a draft comes to, under all of the field's rules. */
export interface Verdict {
  reading: Reading<string | number>
  /** Whether the text was understood. It may still be out of range, or too long. */
  isRead: boolean
  /** What a stock server should get: the value if the text was understood, and else what was typed. */
  plain: string
}

/** As the DOM has them: -1 is no limit. */
export interface Limits {
  minLength: number
  maxLength: number
  /** Whether they limit the value, and not the text. */
  areOnValue: boolean
}

/** Before three digits, a comma that a number input turned into its point may have meant thousands. */
export const isInDoubt = ({ text, hasCommaAsPoint, isAmbiguous }: Draft): boolean =>
  !!isAmbiguous || (!!hasCommaAsPoint && /[1-9]\d*\.\d{3}/.test(text))

export function judge(draft: Draft, pipeline: Pipeline, limits: Limits): Verdict {
  const { text } = draft
  if (isInDoubt(draft))
    return { reading: flagged(text, 'numberAmbiguous'), isRead: false, plain: text }
  const reading = pipeline.read(text)
  if (!reading.problem)
    return { reading: withinLength(reading, limits), isRead: true, plain: reading.submitted }

  const unlimited = pipeline.format?.readWithoutRange?.(reading.text)
  if (unlimited && !unlimited.problem) return { reading, isRead: true, plain: unlimited.submitted }
  // A server that stops at the first separator must not meet one that the person never typed.
  const typed = draft.isVerbatim ? text : (pipeline.format?.ungroup?.(text) ?? text)
  return { reading, isRead: false, plain: typed }
}

/** The browser checks these limits only while the last change to the text was the person's. */
function withinLength(reading: Verdict['reading'], limits: Limits): Verdict['reading'] {
  const { minLength, maxLength, areOnValue } = limits
  const { text, submitted } = reading
  const { length } = areOnValue ? submitted : text
  if (maxLength >= 0 && length > maxLength)
    return flagged(text, 'textTooLong', { limit: maxLength })
  if (length && length < minLength) return flagged(text, 'textTooShort', { limit: minLength })
  return reading
}
