import { flagged, type Reading } from '../formats/reading.ts'
import type { Draft } from './edit.ts'
import type { Pipeline } from './pipeline.ts'

/** What a draft comes to, under all of the field's rules. */
export interface Verdict {
  reading: Reading<string | number>
  /** Whether the text was understood. It may still be out of range, or too long. */
  isRead: boolean
}

/** As the DOM has them: -1 is no limit. */
export interface Limits {
  minLength: number
  maxLength: number
}

/** Before three digits, a comma that a number input turned into its point may have meant thousands. */
export const mayBeGrouped = ({ text, hasCommaAsPoint }: Draft): boolean =>
  !!hasCommaAsPoint && /[1-9]\d*\.\d{3}/.test(text)

export function judge(draft: Draft, pipeline: Pipeline, limits: Limits): Verdict {
  if (mayBeGrouped(draft)) return { reading: flagged(draft.text, 'numberAmbiguous'), isRead: false }
  const reading = pipeline.read(draft.text)
  if (!reading.problem) return { reading: withinLength(reading, limits), isRead: true }
  const unlimited = pipeline.format?.readWithoutRange?.(reading.text)
  return { reading, isRead: !!unlimited && !unlimited.problem }
}

/** The browser checks these limits only while the last change to the text was the person's. */
function withinLength(
  reading: Verdict['reading'],
  { minLength, maxLength }: Limits,
): Verdict['reading'] {
  const { text } = reading
  if (!text) return reading
  if (maxLength >= 0 && text.length > maxLength)
    return flagged(text, 'textTooLong', { limit: maxLength })
  if (text.length < minLength) return flagged(text, 'textTooShort', { limit: minLength })
  return reading
}
