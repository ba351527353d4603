// A part of a field's text takes separators along that mean nothing by themselves: "1,23" out of "1,234".
import { selectionOf } from '../../control/text-box.ts'
import { keepLinesApart } from './edit.ts'
import type { FieldState } from './state.ts'
import type { Format } from './transform.ts'

let copied: { text: string; meant: string | undefined; kind: unknown } | undefined

/** Another kind of field may need those separators. */
const kindOf = (format: Format | undefined): unknown => format?.nativeType ?? format

/** To be called when a selection is copied, cut or dragged. */
export function noteCopy({ field, draft, pipeline: { format } }: FieldState): void {
  const selection = selectionOf(field)
  const text = draft.text.slice(...selection)
  const meant = text === draft.text ? undefined : format?.excerpt?.(draft, selection)
  if (text) copied = { text, meant, kind: kindOf(format) }
}

/** What a pasted or dropped text stands for, if that is not what the browser will put in the box. */
export function meantByPaste(
  { pipeline: { format } }: FieldState,
  text: string,
): string | undefined {
  if (text === copied?.text && kindOf(format) === copied.kind) return copied.meant
  return format && keepLinesApart(text)
}
