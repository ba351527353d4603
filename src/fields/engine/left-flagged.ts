// A flagged field may leave the page and come back, as itself, as a cached copy or drawn anew from a
// framework's model. Its text or its value alone would then pass for a good one.
import type { Draft } from './edit.ts'
import type { OutsideText } from './outside-text.ts'
import { checksumOf } from './restoration.ts'
import { translate } from './settings.ts'
import type { FieldState } from './state.ts'

/** By the checksum of each string that the field may come back with. */
const left = new Map<string, { draft: Draft; locale: string }>()

/** To be called before a field is detached. */
export function noteIfFlagged({ field, control, draft, plain, settings }: FieldState): void {
  if (!control.problem || !draft.text) return
  const past = { draft, locale: settings.locale }
  for (const text of [draft.text, plain]) left.set(checksumOf(field, text), past)
}

/** The person's text, if a field of this name has left flagged with what this one has now. */
export function takeFlaggedText(
  { field, settings }: FieldState,
  given: string,
): OutsideText | undefined {
  const past = left.size ? left.get(checksumOf(field, given)) : undefined
  if (!past) return undefined
  for (const [key, other] of left) if (other === past) left.delete(key)
  const { text, isAmbiguous } = past.draft
  return isAmbiguous
    ? { kind: 'doubtful', text }
    : { kind: 'typed', text: translate(text, past.locale, settings) }
}
