// Whether a column that exists can become the one that is wanted.
import { characters, hasRow, id, sql, type Db, type Engine, type Sql } from '../storage/engine.ts'
import { typeSql } from './ddl.ts'
import { describeUnit, isSameScale, type Meaning, type Unit } from './meanings.ts'
import type { Column } from './table.ts'

const TEXT_SIZES: Record<string, number> = { tinytext: 255, text: 65_535, mediumtext: 16_777_215 }

/** A column as the database has it. */
export interface Present {
  table: string
  name: string
  /** As it is declared. */
  type: string
  /** A database in format 1 has none. */
  meaning?: Meaning
}

/** `alter` changes the type in place, and `retype` means that the types have nothing in common. */
export type Verdict =
  | { action: 'none' }
  | { action: 'alter'; change: string }
  | { action: 'retype' | 'refuse'; reason: string }

interface Shape {
  family: string
  size: number
}

/** A type as either engine reports it, boiled down to what it can hold. */
function shapeOf(type: string): Shape {
  const [, word = '', size] = /^(\w*)(?:\((\d+)\))?/.exec(type.toLowerCase())!
  if (/char$|text$/.test(word))
    return { family: 'text', size: size ? +size : (TEXT_SIZES[word] ?? Infinity) }
  if (word === 'boolean' || (word === 'tinyint' && size === '1'))
    return { family: 'boolean', size: 0 }
  if (/int(eger)?$/.test(word)) return { family: 'integer', size: 0 }
  return {
    family: word === 'year' ? word : type.toLowerCase().replace(/^real$/, 'double'),
    size: 0,
  }
}

/** Whether a record can be about a column, or someone has since changed that column by hand. */
export function canDescribe({ type }: Meaning, declared: string, engine: Engine['name']): boolean {
  const [recorded, actual] = [shapeOf(type).family, shapeOf(declared).family]
  return (
    recorded === actual || (engine === 'sqlite' && actual === 'integer' && recorded === 'double')
  )
}

/** Neither NULL nor an empty text is data. MySQL would take 0 as equal to an empty text. */
export function isFilledSql(engine: Engine, { name, type }: Pick<Present, 'name' | 'type'>): Sql {
  const canHoldText = engine.name === 'sqlite' || shapeOf(type).family === 'text'
  return canHoldText ? sql`length(${id(name)}) > 0` : sql`${id(name)} is not null`
}

const membersOf = (type: string): string[] => type.match(/'(?:[^']|'')*'/g) ?? []

const isListExtended = (from: string, to: string): boolean =>
  /^(enum|set)\(/.test(to) &&
  from.slice(0, 4) === to.slice(0, 4) &&
  membersOf(from).every((member) => membersOf(to).includes(member))

/** A test for the rows that would suffer, and what to say if there are any. */
type Risk = [test: Sql, reason: string]

function lengthRisks(engine: Engine, present: Present, from: Shape, wanted: Column): Risk[] {
  const limit = wanted.type.length ?? Infinity
  if (wanted.type.name !== 'string') return []
  // With no record, an SQLite column may have been wider at some time than it is declared.
  const isSizeUnknown = engine.name === 'sqlite' && !present.meaning && limit !== from.size
  if (limit >= (isSizeUnknown ? Infinity : from.size)) return []
  const isTooLong = sql`${characters(engine.name, id(present.name))} > ${limit}`
  return [[isTooLong, `holds text of more than ${limit} characters`]]
}

function numberRisks(engine: Engine, present: Present, isToDouble: boolean, unit?: Unit): Risk[] {
  const column = id(present.name)
  const earlier = present.meaning?.unit
  const isFilled = isFilledSql(engine, present)
  const risks: Risk[] = []
  if (earlier && unit && !isSameScale(earlier, unit)) {
    // Zero is the same amount in every unit.
    const reason = `holds ${describeUnit(earlier)}, and would be read as ${describeUnit(unit)}`
    risks.push([sql`${isFilled} and ${column} <> 0`, reason])
  }
  if (!earlier && unit?.name === 'cents' && engine.name === 'sqlite')
    risks.push([sql`typeof(${column}) = 'real'`, 'holds decimals, and would be read as cents'])
  if (isToDouble || (earlier?.name === 'bigint' && unit?.name === 'number')) {
    const safe = Number.MAX_SAFE_INTEGER
    const isUnsafe = sql`${isFilled} and ${column} not between ${-safe} and ${safe}`
    risks.push([isUnsafe, 'holds numbers that would be rounded'])
  }
  return risks
}

export async function judgeColumn(
  engine: Engine,
  db: Db,
  present: Present,
  wanted: Column,
  unit: Unit | undefined,
): Promise<Verdict> {
  const fromType = (
    (engine.name === 'sqlite' && present.meaning?.type) ||
    present.type
  ).toLowerCase()
  const toType = typeSql(wanted.type, engine.name)
  const [from, to] = [shapeOf(fromType), shapeOf(toType)]
  const isToDouble = from.family === 'integer' && to.family === 'double'
  if (from.family !== to.family && !isToDouble && !isListExtended(present.type, toType))
    return { action: 'retype', reason: `is ${fromType}, and would become ${toType}` }

  const risks = [
    ...lengthRisks(engine, present, from, wanted),
    ...numberRisks(engine, present, isToDouble, unit),
  ]
  for (const [test, reason] of risks)
    if (await hasRow(db, present.table, test)) return { action: 'refuse', reason }
  if (from.family === to.family && from.size === to.size) return { action: 'none' }
  return { action: 'alter', change: `from ${fromType} to ${toType}` }
}
