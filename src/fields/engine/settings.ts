import { secondNameOf } from '../../control/carrier.ts'
import { onField, pipelineFor, type Pipeline } from './pipeline.ts'
import { CENTS_ADVICE, sendsValue } from './submit-mode.ts'
import type { Field, Transform } from './transform.ts'

export interface FieldOptions {
  /** What the field's own name sends. `data-submit` overrides it. @default 'value' for money, else 'text' */
  submit?: 'text' | 'value'
  /** The name under which the machine value is submitted. `data-submit-as` overrides it. */
  submitAs?: string
  /** How numbers are read and written. @default the nearest `lang` */
  locale?: string
}

/** A field's options from script and markup, checked and worked out. */
export interface Settings {
  readonly pipeline: Pipeline
  readonly locale: string
  /** Whether the field's own name sends its plain value, and not its text. */
  readonly sendsValue: boolean
  readonly secondName?: string
  /** `data-value` as the page wrote it, and the text that stands for it. */
  readonly given?: { value: string; text: string }
}

/** Changes nothing, so a bad option leaves the field as it was. */
export function readSettings(
  field: Field,
  transforms: Transform<unknown>[],
  options: FieldOptions,
  lang: string,
): Settings {
  const locale = options.locale ?? lang
  const pipeline = pipelineFor(field, transforms, locale)
  const value = field.getAttribute('data-value')
  const advice = pipeline.format?.ownName === 'text only' ? `. ${CENTS_ADVICE}` : ''
  const secondName = secondNameOf('fields', field, options.submitAs, advice)
  return {
    pipeline,
    locale,
    secondName,
    given:
      value === null ? undefined : { value, text: onField(field, () => pipeline.write(value)) },
    sendsValue: sendsValue(field, pipeline.format, options.submit, !!secondName),
  }
}
