import { show } from '../../model/metadata.ts'
import { isDate } from '../../model/values.ts'
import { serverError } from '../peers.ts'

/** A criterion other than equality. `between` takes in its first value, and leaves out its second. */
export class SearchFunction {
  readonly operator: '<' | '>' | 'between' | 'startsWith'
  readonly values: unknown[]

  constructor(operator: SearchFunction['operator'], ...values: unknown[]) {
    this.operator = operator
    this.values = values
  }
}

/** In place of a property: the label, as `representativeValueOf` gives it. It takes `startsWith`. */
export const LABEL = '$label'

/** Under `LABEL`, it matches a label that has each word of a text somewhere. Only the SQL engines know it. */
export class LabelWords {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export const LONGEST_PREFIX = 1000

function demand(isMet: boolean, name: string, accepts: string, given: unknown): void {
  if (!isMet) throw serverError(`${name}() accepts ${accepts}, not ${show(given).slice(0, 50)}`)
}

export function greaterThan(value: number | bigint | string | Date): SearchFunction {
  demand(value !== null && value !== undefined, 'greaterThan', 'a value', value)
  return new SearchFunction('>', value)
}

export function before(date: Date): SearchFunction {
  demand(isDate(date), 'before', 'a date', date)
  return new SearchFunction('<', date)
}

/** A year in UTC. */
export function duringYear(year: number): SearchFunction {
  demand(
    Number.isInteger(year) && year > 0 && year < 9999,
    'duringYear',
    'a year from 1 to 9998',
    year,
  )
  const startOf = (one: number): Date => new Date(new Date(0).setUTCFullYear(one))
  return new SearchFunction('between', startOf(year), startOf(year + 1))
}

/** It ignores case, and no character has a special meaning. */
export function startsWith(text: string): SearchFunction {
  demand(
    typeof text === 'string' && text.length <= LONGEST_PREFIX,
    'startsWith',
    `up to ${LONGEST_PREFIX} characters`,
    text,
  )
  return new SearchFunction('startsWith', text)
}
