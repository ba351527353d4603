// What a table's index holds of each column. It goes by stored values alone, so any process can keep it up to date.
import type { Property } from '../../model/properties.ts'
import { numberRulesOf } from '../../model/values.ts'
import type { Row } from '../storage/engine.ts'
import { encode, exactly, shortHashOf, wordsIn } from './words.ts'

export interface Indexed {
  column: string
  kind: 'text' | 'choice' | 'flag' | 'phone' | 'date' | 'number' | 'cents'
  decimals?: number
}

/** By tag. Classes that share a table may each have their own idea of a column. */
export type Shape = Record<string, Indexed>

const KINDS: Partial<Record<Property['kind'], Indexed['kind']>> = {
  text: 'text',
  email: 'text',
  choice: 'choice',
  boolean: 'flag',
  phone: 'phone',
  date: 'date',
  id: 'number',
  number: 'number',
  bigint: 'number',
  cents: 'cents',
}

export const kindOf = (property: Property): Indexed['kind'] | undefined => KINDS[property.kind]

export function indexedAs(column: string, property: Property): Indexed | undefined {
  const kind = kindOf(property)
  if (kind !== 'number' && kind !== 'cents') return kind && { column, kind }
  return { column, kind, decimals: numberRulesOf(property, 'en').most }
}

/** Starts each token of a column, so that a search reaches only the columns that it names. */
export const tagOf = ({ column, kind, decimals }: Indexed): string =>
  shortHashOf(`${column} ${kind} ${decimals ?? 0}`)

export const hasSortKey = (kind: Indexed['kind'] | undefined): boolean =>
  kind === 'text' || kind === 'choice'

export const columnsIn = (entries: Indexed[]): string[] => [
  ...new Set(entries.map(({ column }) => column)),
]

/** From the start and from each group, since a space may stand between groups: 12750.50 and 750.50. */
function wordsInAmount(whole: string, fraction: string): string[] {
  const starts = [...whole].flatMap((_, index) =>
    !index || (whole.length - index) % 3 === 0 ? index : [],
  )
  return starts.map((start) => encode(whole.slice(start) + (fraction && `.${fraction}`)))
}

function wordsOf(stored: string, { kind, decimals = 0 }: Indexed): string[] {
  switch (kind) {
    case 'text':
      return wordsIn(stored)
    case 'choice':
      return [exactly(stored), ...wordsIn(stored)]
    case 'flag':
      return [exactly(stored)]
    case 'phone': {
      // Where its groups start depends on the country.
      const digits = stored.replace(/\D/g, '')
      return [...digits].map((_, index) => encode(digits.slice(index)))
    }
    case 'date': {
      const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(stored) ?? []
      return year ? [`y${year}`, `m${month}`, `d${day}`] : []
    }
    case 'number': {
      const [whole, fraction = ''] = stored.replace('-', '').split('.')
      return wordsInAmount(whole!, fraction.padEnd(decimals, '0'))
    }
    case 'cents': {
      const digits = stored.replace('-', '').padStart(decimals + 1, '0')
      const point = digits.length - decimals
      return wordsInAmount(digits.slice(0, point), digits.slice(point))
    }
  }
}

/** With spaces between them. */
export function tokensOf(row: Row, shape: Shape): string {
  const tokens = new Set<string>()
  for (const [tag, indexed] of Object.entries(shape)) {
    const stored = `${row[indexed.column] ?? ''}`
    if (stored) for (const word of wordsOf(stored, indexed)) tokens.add(tag + word)
  }
  return [...tokens].join(' ')
}
