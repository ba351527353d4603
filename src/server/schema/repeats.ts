// The values that stand in the way of a unique index. They are found beforehand, since MySQL cannot take back
// the steps that came before a failure.
import { characters, id, join, rowsOf, sql, type Row } from '../storage/engine.ts'
import { UNIQUE_INDEX } from './mapping.ts'
import type { Before, Plan } from './plan.ts'
import type { Index, Table } from './table.ts'

const MOST_NAMED = 20
const MOST_IDS = 10

function describe({ total, ids, ...values }: Row): string {
  const texts = Object.values(values).map((value) => JSON.stringify(`${value}`))
  const listed = `${ids}`
    .split(',')
    .slice(0, MOST_IDS)
    .map(Number)
    .sort((a, b) => a - b)
  const which = ids ? ` (id ${listed.join(', ')}${Number(total) > MOST_IDS ? ', …' : ''})` : ''
  return `${texts.join(' with ') || 'its initial value'} in ${total} rows${which}`
}

/** Names them, or gives nothing if there are none. */
export async function repeatsIn(
  { engine, db, fillings }: Plan,
  table: Table,
  { name, keys }: Index,
  before: Before,
): Promise<string | undefined> {
  const added = table.columns.filter(
    ({ name }) => !before.nameNow(name) && keys.some(({ columnName }) => columnName === name),
  )
  // NULL is never a repeat.
  if (
    !before.name ||
    added.some((column) => (fillings.get(column) ?? column.default ?? null) === null)
  )
    return undefined
  const columns = keys
    .flatMap(({ columnName }) => before.nameNow(columnName) ?? [])
    .map((one) => id(one))
  // A `@Unique` property's empty texts are about to become NULL.
  const filled = columns.map((column) =>
    name.startsWith(UNIQUE_INDEX)
      ? sql`${characters(engine.name, column)} > 0`
      : sql`${column} is not null`,
  )
  const selected = [
    sql`count(*) as total`,
    sql`${before.nameNow('id') ? sql`group_concat(id)` : sql`null`} as ids`,
    ...columns.map((column, index) => sql`${engine.readable(column)} as ${id(`value${index}`)}`),
  ]
  const grouping = columns[0]
    ? sql`where ${join(filled, ' and ')} group by ${join(columns)}`
    : sql``
  const rows = await rowsOf(
    db,
    sql`select ${join(selected)} from ${id(before.name)} ${grouping} having count(*) > 1 limit ${BigInt(MOST_NAMED + 1)}`,
  )
  const named = rows.slice(0, MOST_NAMED).map(describe)
  return [...named, ...(rows.length > MOST_NAMED ? ['and more'] : [])].join('; ') || undefined
}
