// Values for machines: JSON and SQL.
import { SQL, type Format } from '../constants.ts'
import { isNothing, type Instance, type Kind, type Property } from '../properties.ts'
import { notOfItsType } from '../rules.ts'
import { isDate, parseDate } from '../values.ts'
import { refusal } from '../words.ts'

/** Only what the format can hold: JSON has no bigint, and SQL no boolean. */
export function writeData(value: unknown, property: Property, format: Format): unknown {
  if (isNothing(value)) return null
  const plain = (one: unknown): unknown =>
    typeof one === 'bigint' && format !== SQL ? `${one}` : (one ?? null)
  switch (property.kind) {
    case 'boolean':
      return format === SQL && typeof value === 'boolean' ? Number(value) : value
    case 'date':
      if (!isDate(value)) throw refusal('date')
      return format === SQL
        ? value.toISOString().replace('T', ' ').slice(0, -1)
        : value.toISOString()
    case 'reference':
      return plain((value as Instance).id)
    case 'collection':
      return (value as Instance[]).map((one) => plain(one.id))
    default:
      return plain(value)
  }
}

/** Each gives `undefined` for what it cannot read exactly. Drivers send large numbers as text. */
const BY_TYPE = new Map<unknown, (data: unknown) => unknown>([
  [String, (data) => (typeof data === 'string' ? data : undefined)],
  [
    Number,
    (data) => {
      const isExact =
        typeof data === 'bigint' || (typeof data === 'string' && /^-?\d+$/.test(data))
          ? Number.isSafeInteger(Number(data))
          : /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(String(data))
      return typeof data !== 'object' && isExact && Number.isFinite(Number(data))
        ? Number(data)
        : undefined
    },
  ],
  [
    BigInt,
    (data) =>
      typeof data === 'bigint' ||
      Number.isSafeInteger(data) ||
      (typeof data === 'string' && /^-?\d{1,1000}$/.test(data))
        ? BigInt(data as bigint | number | string)
        : undefined,
  ],
  [
    Boolean,
    (data) => {
      const text = typeof data === 'object' ? '' : String(data)
      return /^(true|false|1|0)$/.test(text) ? /true|1/.test(text) : undefined
    },
  ],
  [
    Date,
    (data) => {
      if (typeof data === 'string') return parseDate(data)
      return isDate(data) ? data : undefined
    },
  ],
])

/** An id gives an object that has nothing else. Loading the rest is a data source's job. */
function readRelated(data: unknown, { related }: Property): unknown {
  if (data instanceof related!) return data
  if (!['string', 'number', 'bigint'].includes(typeof data)) throw refusal('choose')
  return Object.assign(Object.create(related!.prototype), { id: data })
}

const PROBLEMS: Partial<Record<Kind, 'date' | 'numberMissing'>> = {
  date: 'date',
  number: 'numberMissing',
  cents: 'numberMissing',
  bigint: 'numberMissing',
}

export function readData(data: unknown, property: Property): unknown {
  const { kind, type } = property
  if (isNothing(data)) return null
  if (kind === 'id') return data
  if (kind === 'reference') return readRelated(data, property)
  if (kind === 'collection' && Array.isArray(data))
    return data.map((one) => readRelated(one, property))
  const value = BY_TYPE.get(type)?.(data)
  if (value !== undefined) return value
  throw PROBLEMS[kind] ? refusal(PROBLEMS[kind]) : notOfItsType(property)
}
