// Finds objects by the start of their label, in SQL.
import type { Class } from '../../model/metadata.ts'
import { isText } from '../../model/stored-limits.ts'
import { numberRulesOf } from '../../model/values.ts'
import { representativeNames } from '../../model/view.ts'
import { mappingOf, type Field } from '../schema/mapping.ts'
import { characters, id, join, raw, sql, type Engine, type Sql } from './engine.ts'

export function startsWithSql(engine: Engine, text: Sql, prefix: string): Sql {
  const tests = engine.spellings(prefix).map((spelling) => {
    const pattern = `${spelling.replace(/[!%_]/g, '!$&')}%`
    return sql`${text} like ${pattern} escape '!'`
  })
  return sql`(${join(tests, ' or ')})`
}

const labelFieldsOf = (type: Class): (Field | 'id' | undefined)[] =>
  representativeNames(type).map((name) =>
    name === 'id' ? name : mappingOf(type).fields.find(({ property }) => property.name === name),
  )

interface Label {
  text: Sql
  /** False if it ends early, at a part that SQL cannot write as the label has it. */
  isWhole: boolean
}

/** As a label has it: cents in display units, and a float with no ".0". */
function numberSql({ name }: Engine, { property, column }: Field, value: Sql): Sql | undefined {
  if (property.kind === 'other') return undefined
  if (column.type.name === 'boolean') return sql`case when ${value} then 'true' else 'false' end`
  if (column.type.name === 'float' && name === 'sqlite')
    return sql`iif(${value} = round(${value}), cast(${value} as integer), ${value})`
  if (property.kind !== 'cents') return value
  const { fewest, most } = numberRulesOf(property, 'en')
  if (fewest !== most) return undefined
  const [unit, decimals] = [raw(`1${'0'.repeat(most)}`), raw(`${most}`)]
  const whole = sql`abs(${value}) ${raw(name === 'sqlite' ? '/' : 'div')} ${unit}`
  return most
    ? sql`concat(case when ${value} < 0 then '-' else '' end, ${whole}, '.', substr(${unit} + abs(${value}) % ${unit}, 2, ${decimals}))`
    : value
}

function partSql(
  engine: Engine,
  field: Field | 'id' | undefined,
  alias: string,
  path: Class[],
): Label | undefined {
  if (field === 'id') return { text: id(alias, 'id'), isWhole: true }
  if (!field) return undefined
  const { property, column } = field
  const value = id(alias, column.name)
  const { kind, related } = property
  if (kind === 'password') return { text: sql`null`, isWhole: true }
  if (isText(property)) return { text: sql`nullif(${value}, '')`, isWhole: true }
  if (kind === 'date') return { text: sql`substr(${value}, 1, 10)`, isWhole: true }
  if (!related) {
    const text = numberSql(engine, field, value)
    return text && { text: sql`case when ${value} is not null then ${text} end`, isWhole: true }
  }
  if (path.includes(related)) return undefined
  const inner = `${alias}r`
  const { text, isWhole } = labelSql(engine, related, inner, path)
  return {
    text: sql`(select nullif(${text}, '') from ${id(mappingOf(related).table.name)} ${id(inner)} where ${id(inner, 'id')} = ${value})`,
    isWhole,
  }
}

function labelSql(engine: Engine, type: Class, alias: string, path: Class[]): Label {
  const texts = [sql`null`]
  const isWhole = labelFieldsOf(type).every((field) => {
    const part = partSql(engine, field, alias, [...path, type])
    if (part) texts.push(part.text)
    return part?.isWhole
  })
  return { text: sql`concat_ws(' ', ${join(texts)})`, isWhole }
}

/** Where the label cannot be written whole, this also finds those that may match. */
export function labelStartsWith(engine: Engine, type: Class, alias: string, prefix: string): Sql {
  const { text, isWhole } = labelSql(engine, type, alias, [])
  const mayMatch = sql`${text} = '' or lower(substr(${`${prefix} `}, 1, ${characters(engine.name, text)} + 1)) = lower(concat(${text}, ' '))`
  const matches = sql`(${startsWithSql(engine, text, prefix)} ${isWhole ? sql`` : sql`or ${mayMatch}`})`
  const [first] = labelFieldsOf(type)
  if (typeof first !== 'object' || !isText(first.property)) return matches
  // This says no more, but lets the index narrow the rows down.
  const column = id(alias, first.column.name)
  const orEmpty = first.property.required ? sql`` : sql`or ${column} = '' or ${column} is null`
  return sql`(${startsWithSql(engine, column, prefix.split(' ')[0]!)} ${orEmpty}) and ${matches}`
}
