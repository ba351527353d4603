// What a table's index holds of each column. It goes by stored values alone, so any process can keep it up to date.
import type { Property } from '../../model/properties.ts'
import { numberRulesOf } from '../../model/values.ts'
import type { Row } from '../storage/engine.ts'
import { encode, exactly, tagOf, wordsIn } from './words.ts'

export interface Indexed {
  kind: 'text' | 'choice' | 'flag' | 'phone' | 'date' | 'number' | 'cents'
  decimals?: number
}

/** By column. */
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

export function indexedAs(property: Property): Indexed | undefined {
  const kind = KINDS[property.kind]
  const isAmount = kind === 'number' || kind === 'cents'
  return kind && (isAmount ? { kind, decimals: numberRulesOf(property, 'en').most } : { kind })
}

export const hasSortKey = ({ kind }: Indexed): boolean => kind === 'text' || kind === 'choice'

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

/** Gives the function from a row to its tokens, with spaces between them. */
export function tokenizerFor(shape: Shape): (row: Row) => string {
  const columns = Object.entries(shape).map(([name, indexed]) => ({
    name,
    indexed,
    tag: tagOf(name),
  }))
  return (row) => {
    const tokens = new Set<string>()
    for (const { name, indexed, tag } of columns) {
      const stored = `${row[name] ?? ''}`
      if (stored) for (const word of wordsOf(stored, indexed)) tokens.add(tag + word)
    }
    return [...tokens].join(' ')
  }
}
