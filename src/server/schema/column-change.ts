// Whether a column that exists can become the one that is wanted.
import { characters, id, rowsOf, sql, type Db, type Engine } from '../storage/engine.ts'
import { typeSql } from './ddl.ts'
import type { Column } from './table.ts'

const TEXT_SIZES: Record<string, number> = { tinytext: 255, text: 65_535, mediumtext: 16_777_215 }

/** A type as either engine reports it, boiled down to what it can hold. */
function shapeOf(type: string): { family: string; size: number } {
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

const membersOf = (type: string): string[] => type.match(/'(?:[^']|'')*'/g) ?? []

/** `same`, `alter` if nothing that is stored would suffer, or else the reason why not. */
export async function judgeColumn(
  db: Db,
  engine: Engine['name'],
  table: string,
  existing: { name: string; type: string },
  wanted: Column,
): Promise<'same' | 'alter' | { refusal: string }> {
  const wantedType = typeSql(wanted.type, engine)
  const [from, to] = [shapeOf(existing.type), shapeOf(wantedType)]

  const column = id(existing.name)
  const refuseIf = async (test: unknown, refusal: string) =>
    (await rowsOf(db, sql`select 1 from ${id(table)} where ${test} limit 1`)).length
      ? { refusal }
      : ('alter' as const)
  if (from.family === to.family) {
    // Past 255 characters, the SQL type no longer shows the limit.
    const limit =
      to.family === 'text' && wanted.type.name === 'string'
        ? (wanted.type.length ?? Infinity)
        : Infinity
    const verdict =
      limit < from.size &&
      (await refuseIf(
        sql`${characters(engine, column)} > ${limit}`,
        `holds text of more than ${limit} characters`,
      ))
    return typeof verdict === 'object' ? verdict : from.size === to.size ? 'same' : 'alter'
  }
  if (from.family === 'integer' && to.family === 'double') {
    const safe = Number.MAX_SAFE_INTEGER
    return refuseIf(
      sql`${column} not between ${-safe} and ${safe}`,
      'holds numbers that would be rounded',
    )
  }
  const isListExtended =
    /^(enum|set)\(/.test(wantedType) &&
    existing.type.slice(0, 4) === wantedType.slice(0, 4) &&
    membersOf(existing.type).every((member) => membersOf(wantedType).includes(member))
  return isListExtended
    ? 'alter'
    : { refusal: `is ${existing.type.toLowerCase()}, and would become ${wantedType}` }
}
