import { onField, pipelineFor, type Pipeline } from './pipeline.ts'
import type { Field, Format, Transform } from './transform.ts'

export interface FieldOptions {
  /** What the field's own name sends. `data-submit` overrides it. @default 'value' for money, else 'text' */
  submit?: 'text' | 'value'
  /** The name under which the machine value is submitted. `data-submit-as` overrides it. */
  submitAs?: string
  /** How numbers are read and written. @default the nearest `lang` */
  locale?: string
}

/** What a field gives its form. */
export interface Sending {
  /** Whether the field's own name sends its plain value, and not its text. */
  readonly sendsValue: boolean
  readonly secondName?: string
}

/** A field's options from script and markup, checked and worked out. */
export interface Settings extends Sending {
  readonly pipeline: Pipeline
  readonly locale: string
  /** Whether scripts get its plain value as `value`, as under `data-graft-type`. */
  readonly isTyped: boolean
  readonly spelling: Spelling
  /** `data-value` as the page wrote it, and the text that stands for it. */
  readonly given?: { value: string; text: string }
}

/** What sets the two spellings of a field apart here. */
export interface Spelling {
  readonly isTyped: boolean
  sendingOf(format: Format | undefined): Sending
  problemOf(plain: string): string
}

/** Changes nothing, so a bad option leaves the field as it was. */
export function readSettings(
  field: Field,
  transforms: Transform<unknown>[],
  locale: string,
  spelling: Spelling,
): Settings {
  const { isTyped } = spelling
  const pipeline = pipelineFor(field, transforms, locale, isTyped)
  const value = field.getAttribute('data-value')
  const { sendsValue, secondName } = spelling.sendingOf(pipeline.format)
  const given =
    value === null ? undefined : { value, text: onField(field, () => pipeline.write(value)) }
  return { pipeline, locale, isTyped, spelling, sendsValue, secondName, given }
}

/** Rewrites a text that was written in another locale. */
export function translate(text: string, from: string, { locale, pipeline }: Settings): string {
  return from === locale ? text : (pipeline.format?.translate?.(text, from) ?? text)
}
