import { show, type Class } from '../../model/metadata.ts'
import { isText, sortKeysOf } from '../../model/stored-limits.ts'
import { isDate } from '../../model/values.ts'
import { representativeOf } from '../../model/view.ts'
import { serverError } from '../peers.ts'
import type { SearchType } from './data-source.ts'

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

/** As far as the label's index goes. */
export const labelOrderOf = (type: Class): string[] => sortKeysOf(type).map(({ name }) => name)

export function labelSearchFor(type: Class, prefix: string): SearchType {
  const [key] = sortKeysOf(type)
  const isOneText = representativeOf(type).length === 1 && !!key && isText(key)
  return prefix ? { [isOneText ? key.name : LABEL]: startsWith(prefix) } : {}
}
