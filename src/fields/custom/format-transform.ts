import { attempt } from '../../build/report.ts'
import { message } from '../../dom/messages.ts'
import { accepted, flagged, type Problem, type Reading } from '../../formats/reading.ts'
import { readWith, simplify } from '../../formats/text.ts'
import { caretIn, rewritten, textOf, type Edit } from '../engine/edit.ts'
import type { Field, Format, Step, Transform, TransformOptions } from '../engine/transform.ts'
import { fieldWords } from '../words.ts'
import { formatWords } from './words.ts'

type Plain = string | number

/** A value, nothing for a text that has none, a message of your own, or what a reader of the kit gave. */
export type ReadResult<Value> = Value | null | undefined | { problem: string } | Reading<Value>

export interface FormatSpec<Value extends Plain = string> extends TransformOptions {
  /** Gives the value of a text, which is trimmed, never empty, and has ASCII digits. */
  read(text: string, locale: string): ReadResult<Value>
  /** Gives the text to show for a value. `read` has to give that value back. */
  write(value: Value, locale: string): string
  /** Adds separators to a text while it is typed. Nothing leaves it as it is. */
  shape?(text: string, locale: string): string | undefined
  /** The field's `inputmode`, unless the page has set one. */
  inputMode?: string
  /** The field's `placeholder`, unless the page has set one. */
  placeholder?: string
}

/** What the kit's own formats add. */
export interface BuiltInSpec extends FormatSpec {
  words: Record<string, string>
  /** Reads as if there were no earliest or latest value. */
  readWithoutRange?(text: string): Reading<string>
}

type AnySpec = FormatSpec<Plain> & Partial<Omit<BuiltInSpec, keyof FormatSpec>>

/** `specFor` is asked for each field, and may read its attributes. */
export function formatTransform(
  specFor: (field: Field, locale: string) => AnySpec,
  { on = 'input' }: TransformOptions,
  moreWords?: Record<string, string>,
): Transform {
  function bind(field: Field, locale: string): Step {
    const spec = specFor(field, locale)
    const read = (text: string): Reading<Plain> => readBy(spec, text, locale)
    const fromPlain = (plain: string): string | undefined => textForPlain(spec, plain, locale)
    const format: Format = {
      read,
      readWithoutRange: spec.readWithoutRange,
      write: (value) =>
        fromPlain(`${value}`) ?? (typeof value === 'string' ? value : spec.write(value, locale)),
      fromPlain,
      translate(text, from) {
        const earlier = specFor(field, from)
        const { value } = earlier.readWithoutRange?.(text) ?? readBy(earlier, text, from)
        return value === null ? text : spec.write(value, locale)
      },
      explain: (reading) => explain(reading, { ...moreWords, ...spec.words }, field),
      ownName: 'value',
      inputMode: spec.inputMode,
      placeholder: spec.placeholder,
    }
    return {
      edit: (edit, isDue) => (isDue ? shapeLive(edit, spec, locale) : edit),
      finish: (text) => read(text).text,
      format,
    }
  }
  return { on, bind }
}

const isValue = (result: unknown): result is Plain =>
  (typeof result === 'string' && result !== '') || Number.isFinite(result)

function readBy(spec: AnySpec, text: string, locale: string): Reading<Plain> {
  function read(plain: string): Reading<Plain> | undefined {
    const result = spec.read(plain, locale)
    const {
      value,
      problem,
      details,
      text: shown = plain,
    } = (isValue(result) ? { value: result } : { ...result }) as Partial<Reading<Plain>>
    // A flagged text stays as the person has it, unless the reader could format it.
    if (problem) return flagged(shown === plain ? text : shown, problem, details)
    return isValue(value) ? accepted(`${spec.write(value, locale)}`, value) : undefined
  }
  const unreadable = flagged(text, 'formatInvalid' as Problem)
  return readWith(text, (plain) => (attempt(() => read(plain)) as Reading<Plain>) ?? unreadable)
}

/** Markup has only strings, and the value may be a number. The right one reads back as itself. */
function textForPlain(spec: AnySpec, plain: string, locale: string): string | undefined {
  const candidates = /^-?\d+(\.\d+)?$/.test(plain) ? [+plain, plain] : [plain]
  for (const candidate of plain ? candidates : []) {
    try {
      const text = `${spec.write(candidate, locale)}`
      const { value } = spec.readWithoutRange?.(text) ?? readBy(spec, text, locale)
      if (value === candidate) return text
      // The format cannot read this number back. Shown bare, it would be read as another one.
      if (typeof candidate === 'number' && typeof readBy(spec, plain, locale).value === 'number')
        return text
    } catch {
      // The writer is for the other type.
    }
  }
  return undefined
}

function shapeLive(edit: Edit, spec: AnySpec, locale: string): Edit {
  const before = textOf(edit)
  const shaped = attempt(() => spec.shape?.(simplify(before), locale))
  if (typeof shaped !== 'string' || shaped === before) return edit
  // Separators that the field adds must never change what the person's text means.
  if (readBy(spec, shaped, locale).value !== readBy(spec, before, locale).value) return edit
  return rewritten(edit, shaped, caretIn(shaped, edit, /[\p{L}\d]/u))
}

/** A problem is the name of one of the kit's messages, or else the user's own words. */
function explain(
  { problem, details }: Reading<unknown>,
  own: Record<string, string>,
  field: Field,
): string {
  const words: Record<string, string> = { ...fieldWords, ...formatWords, ...own }
  const isName = /^[a-z]+[A-Z][a-zA-Z]+$/.test(problem!)
  if (!isName) return problem!
  return message(words, (problem! in words ? problem : 'formatInvalid') as never, field, details)
}
