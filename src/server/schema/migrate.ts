// Brings a database up to some classes and tables. It looks at all of them first, and changes nothing if one is refused.
import type { Class } from '../../model/metadata.ts'
import { instanceOf, isNothing, type Instance } from '../../model/properties.ts'
import { serverError } from '../peers.ts'
import { hasRow, id, insertion, rowsOf, sql, type Db, type Engine } from '../storage/engine.ts'
import { isUnavailable } from '../storage/errors.ts'
import { writerOf } from '../storage/values.ts'
import { mappingOf, primaryKey, tablesOf } from './mapping.ts'
import { MEANINGS, readMeanings } from './meanings.ts'
import { mergeTables } from './merge.ts'
import { planTable } from './plan-table.ts'
import type { Fillings, Plan } from './plan.ts'
import { formersLeftOver, isSameName, planRenames } from './renames.ts'
import { strandedIn } from './stranded.ts'
import { Column, Table } from './table.ts'
import { keepStoredTexts } from './text-by-default.ts'
import { Type } from './type.ts'

/** The version of the stored format. Raise it only together with a migration from each earlier one. */
const FORMAT = 3

export const SETTINGS = new Table('graft_setting', {
  columns: [new Column('name', Type.string(64, true)), new Column('value', Type.string(255, true))],
  indexes: [primaryKey('name')],
})

/** Only a value that every new object gets. `new Date()` or a random key says nothing true about an older row. */
async function fillingsFor(types: Class[]): Promise<Fillings> {
  const fillings: Fillings = new Map()
  for (const type of types) {
    const sample = instanceOf(type) as Instance
    for (const field of mappingOf(type).fields) {
      const { name, initial, kind } = field.property
      const isConstant = kind === 'other' || initial === sample[name]
      if (!isNothing(initial) && isConstant && kind !== 'reference')
        fillings.set(field.column, await writerOf(field)(initial, sample))
    }
  }
  return fillings
}

const hasTable = async (engine: Engine, db: Db, name: string): Promise<boolean> =>
  !!(await engine.inspect(db, name)).columns.length

async function formatOf(engine: Engine, db: Db): Promise<number | undefined> {
  if (!(await hasTable(engine, db, SETTINGS.name))) return undefined
  const [row] = await rowsOf(db, sql`select value from ${id(SETTINGS.name)} where name = 'format'`)
  return row && Number(row.value)
}

/** An empty collection makes way for the table of its former name, or for one with members of another class. */
async function dropEmptyLinks(plan: Plan, tables: Table[], existing: string[]): Promise<string[]> {
  const { engine, db, types, steps, changes } = plan
  const left = new Set(existing)
  for (const { table } of types.flatMap((type) => mappingOf(type).links)) {
    if (!left.has(table.name)) continue
    const { references } = await engine.inspect(db, table.name)
    const members = references.find(({ column }) => column === 'member_id')?.table
    const wanted = table.foreignKeys.find(({ fields }) => fields[0]!.main === 'member_id')!
    const isInTheWay =
      formersLeftOver(table, tables, existing).length > 0 ||
      (!!members && !isSameName(members, wanted.foreignTableName))
    if (!isInTheWay || (await hasRow(db, table.name, sql`1 = 1`))) continue
    steps.push(sql`drop table ${id(table.name)}`)
    changes.push(`dropped the table ${table.name}, which was empty`)
    left.delete(table.name)
  }
  return [...left]
}

async function planAll(plan: Plan, tables: Table[]): Promise<void> {
  const { engine, db, types, steps, changes, refusals } = plan
  const existing: string[] = []
  for (const name of new Set(tables.flatMap((table) => [table.name, ...table.formerNames])))
    if (await hasTable(engine, db, name)) existing.push(name)
  const renames = planRenames(tables, await dropEmptyLinks(plan, tables, existing))
  refusals.push(...renames.problems.map((problem) => `the database ${problem}`))
  for (const [from, to] of renames.steps) {
    steps.push(sql`alter table ${id(from)} rename to ${id(to)}`)
    changes.push(`renamed the table ${from} to ${to}`)
  }
  for (const table of tables) await planTable(plan, table, renames.nameNow(table.name))
  for (const type of types)
    refusals.push(...(await strandedIn(engine, db, mappingOf(type), tables)))
}

/** Formats 2 and 3 only add tables, which are made and filled whenever they are missing. */
function planFormat({ lastSteps, changes }: Plan, format: number | undefined): void {
  if (format === FORMAT) return
  const value = `${FORMAT}`
  if (format === undefined)
    return void lastSteps.push(insertion(SETTINGS.name, { name: 'format', value }))
  lastSteps.push(sql`update ${id(SETTINGS.name)} set value = ${value} where name = 'format'`)
  changes.push(`upgraded the database from format ${format} to ${FORMAT}`)
}

async function carryOut({ engine, db, steps, lastSteps, refusals }: Plan): Promise<void> {
  if (refusals.length) {
    throw serverError(
      `the schema was not changed, since data could be lost:\n- ${refusals.join('\n- ')}\n` +
        'Change the data yourself, or give the property a new name.',
    )
  }
  for (const step of [...steps, ...lastSteps]) {
    await step.execute(db).catch((error) => {
      if (isUnavailable(error)) throw error
      const left =
        engine.name === 'mysql' ? 'MySQL keeps the steps before it' : 'Nothing was changed'
      throw serverError(
        `this step failed: ${step.compile(db).sql}\n${error.message}. ${left}.`,
        error,
      )
    })
  }
}

/** Gives what it changed, a line each. */
export async function migrate(
  engine: Engine,
  types: Class[],
  ownTables: Table[],
): Promise<string[]> {
  await keepStoredTexts(engine, types)
  const tables = mergeTables([SETTINGS, MEANINGS, ...types.flatMap(tablesOf), ...ownTables])
  const fillings = await fillingsFor(types)
  return engine.exclusively(async (db) => {
    const format = await formatOf(engine, db)
    if (format !== undefined && !(format >= 1 && format <= FORMAT)) {
      throw serverError(
        `the database is in format ${format}, and this graftkit knows only 1 to ${FORMAT}. Upgrade graftkit`,
      )
    }
    const records = (await hasTable(engine, db, MEANINGS.name)) ? await readMeanings(db) : []
    const outcome = { steps: [], lastSteps: [], changes: [], refusals: [] }
    const plan: Plan = { engine, db, types, fillings, records, ...outcome }
    await planAll(plan, tables)
    planFormat(plan, format)
    await carryOut(plan)
    return plan.changes
  })
}
