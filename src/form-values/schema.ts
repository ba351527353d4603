import { message } from '../dom/messages.ts'
import { elementError } from '../dom/options.ts'
import type { Untyped } from '../formats/untyped.ts'
import { valueWords } from './words.ts'

export interface Issue {
  readonly message: string
  /** From the field's value to the part that is wrong. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Verdict = boolean | string | null | undefined | void | Issue | readonly (Issue | string)[]
type StandardResult = { readonly issues?: readonly Issue[] | undefined }

/** A Standard Schema, or a function that gives a message, issues or `false` for a wrong value. */
export type Schema =
  | {
      readonly '~standard': {
        readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>
      }
    }
  | ((value: Untyped) => Verdict | Promise<Verdict>)

export function issuesOf(
  schema: Schema,
  value: unknown,
  form: Element,
): readonly Issue[] | Promise<readonly Issue[]> {
  function asIssues(verdict: Verdict | StandardResult): readonly Issue[] {
    if (verdict === false) return [{ message: message(valueWords, 'valueInvalid', form) }]
    if (!verdict || verdict === true) return []
    const isResult =
      typeof verdict === 'object' && !Array.isArray(verdict) && !('message' in verdict)
    const issues = isResult ? ((verdict as StandardResult).issues ?? []) : [verdict].flat()
    return issues.map((issue) =>
      typeof issue === 'string' ? { message: issue } : (issue as Issue),
    )
  }
  // Some Standard Schemas are functions too.
  const validate = Object(schema)['~standard']?.validate ?? schema
  if (typeof validate !== 'function') {
    throw elementError('form-values', 'a schema is a Standard Schema or a function', form)
  }
  const verdict = validate(value)
  return verdict instanceof Promise ? verdict.then(asIssues) : asIssues(verdict)
}
