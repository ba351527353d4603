import type { Field, Selection } from '../../control/text-box.ts'
import type { Reading } from '../../formats/reading.ts'
import type { Draft, Edit } from './edit.ts'

export type { Field }

/** `change` is a commit after an edit. `blur` is any blur, and a submit. */
export type Moment = 'input' | 'change' | 'blur'

export const MOMENTS: readonly Moment[] = ['input', 'change', 'blur']

export interface TransformOptions {
  /** When the text is rewritten. @default 'input', but 'change' for `toTrimmed` */
  on?: Moment
}

/** One transform, set up for one field. */
export interface Step {
  /** Rewrites an edit. Nothing means that the key is refused. */
  edit(edit: Edit, isDue: boolean, event?: Event): Edit | undefined
  /** The text after a commit. */
  finish(text: string, event?: Event): string
  /** A user's function, which runs at its moment and at no other. */
  isCustom?: boolean
  format?: Format
}

/** What a step has if it gives the field a machine value. */
export interface Format {
  read(text: string): Reading<string | number>
  /** Reads as if there were no least or greatest value. */
  readWithoutRange?(text: string): Reading<string | number>
  write(value: string | number): string
  /** Rewrites a text that was written in another locale. */
  translate?(text: string, from: string): string
  /** Only a number has it: the text for a plain amount such as `1234.5`, or nothing for any other string. */
  spell?(amount: string): string | undefined
  /** The text for a plain value as a server writes it, or nothing for any other string. */
  fromPlain?(plain: string): string | undefined
  /** Takes the field's own grouping out of a text. */
  ungroup?(text: string): string
  /** A part of a draft without the separators that are the field's to move. */
  excerpt?(draft: Draft, selection: Selection): string | undefined
  /** An earlier draft as a later one shows that it was meant. Nothing leaves it, and all before it. */
  revise?(earlier: Draft, later: Draft): Draft | undefined
  /** What the field's own name sends by default. `text only` is for a value in other units. @default 'text' */
  ownName?: 'text' | 'value' | 'text only'
  inputMode?: string
  /** The type of the native input that has the same values. */
  nativeType?: 'number' | 'date' | 'time'
  /** Gives a typed field the browser's own picker. `take` is called with the plain value that was picked. */
  offerPicker?(field: Field, take: (plain: string) => void): () => void
  placeholder?: string
  /** The English for its own problems, by their names. */
  words?: Record<string, string>
  /** Puts a problem in words, where it is not always the name of a message. */
  explain?(reading: Reading<unknown>): string
}

/** Made by `toCents()` and its kin. What is inside is not public. */
export interface Transform<Value = string> {
  readonly on: Moment

  readonly bind: (field: Field, locale: string, isTyped: boolean) => Step
  /** The attributes that `bind` reads. The field binds again when one of them changes. */
  readonly attributes?: readonly string[]
  /** Whether it can read a locale yet. The on-demand script may still be fetching the table. */
  readonly knows?: (locale: string) => boolean
  /** What it was made from, if its step holds nothing of the field, and so can serve many. */
  readonly recipe?: { name: string; options: object }
  /** The text for a value before the field attaches, if that is not the value itself. */
  readonly plain?: (value: number) => string
  /** Only for inferring the type of `value`. */
  readonly valueType?: Value
}

export type Transforms = Transform<unknown> | readonly Transform<unknown>[]

/** The script's options, with the field's `data-*` attributes over them. Templates write empty ones. */
export function withMarkup<Options extends object>(
  field: Field,
  options: Options,
  attributes: readonly string[],
): Options {
  const merged = { ...options } as Record<string, unknown>
  for (const attribute of attributes) {
    const name = attribute.slice('data-'.length)
    merged[name] = field.getAttribute(attribute) || merged[name]
  }
  return merged as Options
}

/** A typed field heeds these, as an input of type number or date does. */
export const NATIVE_LIMITS = ['min', 'max', 'step']

/** A typed field's `min` and `max`. As in a browser, one that is no value of the type is ignored. */
export function nativeRangeOf(
  field: Field,
  isValue: (text: string) => unknown,
): { min?: string; max?: string } {
  const limits = ['min', 'max'].map((name) => [name, field.getAttribute(name) ?? ''] as const)
  return Object.fromEntries(limits.filter(([, limit]) => isValue(limit)))
}
