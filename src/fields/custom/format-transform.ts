import { attempt } from '../../build/report.ts'
import type { MessageName } from '../../derived/message-names.ts'
import type { Values } from '../../dom/languages.ts'
import { message } from '../../dom/messages.ts'
import { accepted, flagged, type Problem, type Reading } from '../../formats/reading.ts'
import { readWith } from '../../formats/text.ts'
import type { Field, Format, Step, Transform, TransformOptions } from '../engine/transform.ts'
import { fieldWords } from '../words.ts'
import { excerptOf, shapeLive, type Shaper } from './shaping.ts'
import { formatWords } from './words.ts'

type Plain = string | number

/** What is wrong with a text: in your own words, or as the name of one of the kit's messages. */
type Complaint = { message: string } | { code: MessageName; details?: Values } | { problem: string }

/** A value, nothing for a text that has none, a complaint, or what a reader of the kit gave. */
export type ReadResult<Value> = Value | null | undefined | Complaint | Reading<Value>

/** The field's values of the attributes in `dataOptions`, by their names in `dataset`. */
type DataOptions = Record<string, string | undefined>

export interface FormatSpec<Value extends Plain = string> extends TransformOptions {
  /** Gives the value of a text, which is trimmed, never empty, and has ASCII digits. */
  read(text: string, locale: string, options: DataOptions): ReadResult<Value>
  /** Gives the text to show for a value. `read` has to give that value back. */
  write(value: Value, locale: string, options: DataOptions): string
  /** Adds separators to a text while it is typed. Nothing leaves it as it is. */
  shape?(text: string, locale: string, options: DataOptions): string | undefined
  /** The names of its `data-*` options, as `dataset` has them. The field follows changes to them. */
  dataOptions?: readonly string[]
  /** The field's `inputmode`, unless the page has set one. */
  inputMode?: string
  /** The field's `placeholder`, unless the page has set one. */
  placeholder?: string
}

/** A format with its options filled in. */
export interface BoundSpec<Value extends Plain = Plain> extends Pick<
  Format,
  'inputMode' | 'placeholder' | 'offerPicker' | 'words' | 'nativeType'
> {
  read(text: string, locale: string): ReadResult<Value>
  write(value: Value, locale: string): string
  shape?(text: string, locale: string): string | undefined
  /** Reads as if there were no earliest or latest value. */
  readWithoutRange?(text: string): Reading<string>
}

export type BuiltInSpec = BoundSpec<string>

/** `specFor` is asked for each field, and may read its attributes. */
export function formatTransform(
  specFor: (field: Field, locale: string, isTyped: boolean) => BoundSpec,
  { on = 'input' }: TransformOptions,
): Transform {
  function bind(field: Field, locale: string, isTyped: boolean): Step {
    const spec = specFor(field, locale, isTyped)
    const read = (text: string): Reading<Plain> => readBy(spec, text, locale)
    const fromPlain = (plain: string): string | undefined => textForPlain(spec, plain, locale)
    const shaper: Shaper | undefined = spec.shape && {
      shape: (text) => attempt(() => spec.shape!(text, locale)),
      valueOf: (text) => (spec.readWithoutRange?.(text) ?? read(text)).value,
    }
    const format: Format = {
      read,
      readWithoutRange: spec.readWithoutRange,
      write: (value) =>
        fromPlain(`${value}`) ?? (typeof value === 'string' ? value : spec.write(value, locale)),
      fromPlain,
      translate(text, from) {
        const earlier = specFor(field, from, isTyped)
        const { value } = earlier.readWithoutRange?.(text) ?? readBy(earlier, text, from)
        return value === null ? text : spec.write(value, locale)
      },
      excerpt: shaper && ((draft, selection) => excerptOf(draft, selection, shaper)),
      explain: (reading) => explain(reading, spec.words, field),
      ownName: 'value',
      inputMode: spec.inputMode,
      placeholder: spec.placeholder,
      offerPicker: spec.offerPicker,
      nativeType: spec.nativeType,
    }
    return {
      edit: (edit, isDue) => (isDue && shaper ? shapeLive(edit, shaper) : edit),
      finish: (text) => read(text).text,
      format,
    }
  }
  return { on, bind }
}

const isValue = (result: unknown): result is Plain =>
  (typeof result === 'string' && result !== '') || Number.isFinite(result)

/** The problem of a complaint in the user's own words, which are then its one detail. */
const OWN_WORDS = 'ownWords'

type Result = {
  value?: unknown
  problem?: string
  code?: string
  message?: string
  details?: Values
}

function complaintIn({ value, problem, code, message: text, details }: Result): Result {
  // `problem` may hold either, and only its looks tell which.
  const isCode = problem && /^[a-z]+[A-Z][a-zA-Z]+$/.test(problem)
  if (problem) return complaintIn(isCode ? { code: problem, details } : { message: problem })
  if (isValue(value)) return {}
  return text ? { problem: OWN_WORDS, details: { text } } : { problem: code, details }
}

function readBy(spec: BoundSpec, text: string, locale: string): Reading<Plain> {
  function read(plain: string): Reading<Plain> | undefined {
    const result = spec.read(plain, locale)
    const given = (isValue(result) ? { value: result } : { ...result }) as Partial<Reading<Plain>>
    const { value, text: shown = plain } = given
    const { problem, details } = complaintIn(given)
    // A flagged text stays as the person has it, unless the reader could format it.
    if (problem) return flagged(shown === plain ? text : shown, problem as Problem, details)
    return isValue(value) ? accepted(`${spec.write(value, locale)}`, value) : undefined
  }
  const unreadable = flagged(text, 'formatInvalid' as Problem)
  return readWith(text, (plain) => (attempt(() => read(plain)) as Reading<Plain>) ?? unreadable)
}

/** Markup has only strings, and the value may be a number. The right one reads back as itself. */
function textForPlain(spec: BoundSpec, plain: string, locale: string): string | undefined {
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

function explain(
  { problem, details }: Reading<unknown>,
  own: BoundSpec['words'],
  field: Field,
): string {
  if ((problem as string) === OWN_WORDS) return `${details!.text}`
  const words: Record<string, string> = { ...fieldWords, ...formatWords, ...own }
  return message(
    words,
    (Object.hasOwn(words, problem!) ? problem : 'formatInvalid') as never,
    field,
    details,
  )
}
