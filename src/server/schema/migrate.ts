// Brings a database up to some classes and tables. It looks at all of them first, and changes nothing if one is refused.
import type { Class } from '../../model/metadata.ts'
import { instanceOf, isNothing } from '../../model/properties.ts'
import { serverError } from '../peers.ts'
import { id, insertion, rowsOf, sql, type Db, type Engine } from '../storage/engine.ts'
import { writerOf } from '../storage/values.ts'
import { mappingOf, primaryKey, tablesOf } from './mapping.ts'
import { mergeTables } from './merge.ts'
import { planTable, type Fillings, type Plan } from './plan.ts'
import { planRenames } from './renames.ts'
import { strandedIn } from './stranded.ts'
import { Column, Table } from './table.ts'
import { Type } from './type.ts'

/** The version of the stored format. Raise it only together with a migration from each earlier one. */
const FORMAT = 1

export const SETTINGS = new Table('graft_setting', {
  columns: [new Column('name', Type.string(64, true)), new Column('value', Type.string(255, true))],
  indexes: [primaryKey('name')],
})

/** Only a value that every new object gets. `new Date()` or a random key says nothing true about an older row. */
async function fillingsFor(types: Class[]): Promise<Fillings> {
  const fillings: Fillings = new Map()
  for (const type of types) {
    const sample: any = instanceOf(type)
    for (const field of mappingOf(type).fields) {
      const { name, initial, kind } = field.property
      const isConstant = kind === 'other' || initial === sample[name]
      if (!isNothing(initial) && isConstant && kind !== 'reference')
        fillings.set(field.column, await writerOf(field)(initial, sample))
    }
  }
  return fillings
}

async function formatOf(engine: Engine, db: Db): Promise<number | undefined> {
  if (!(await engine.inspect(db, SETTINGS.name)).columns.length) return undefined
  const [row] = await rowsOf(db, sql`select value from ${id(SETTINGS.name)} where name = 'format'`)
  return row && Number(row.value)
}

async function planAll(plan: Plan, types: Class[], tables: Table[]): Promise<void> {
  const { engine, db, steps, refusals } = plan
  const existing: string[] = []
  for (const name of new Set(tables.flatMap((table) => [table.name, ...table.formerNames]))) {
    if ((await engine.inspect(db, name)).columns.length) existing.push(name)
  }
  const renames = planRenames(tables, existing)
  refusals.push(...renames.problems.map((problem) => `the database ${problem}`))
  for (const [from, to] of renames.steps)
    steps.push(sql`alter table ${id(from)} rename to ${id(to)}`)
  for (const table of tables) await planTable(plan, table, renames.nameNow(table.name))
  for (const type of types)
    refusals.push(...(await strandedIn(engine, db, mappingOf(type), tables)))
}

export async function migrate(engine: Engine, types: Class[], ownTables: Table[]): Promise<void> {
  const tables = mergeTables([SETTINGS, ...types.flatMap(tablesOf), ...ownTables])
  const fillings = await fillingsFor(types)
  await engine.exclusively(async (db) => {
    const format = await formatOf(engine, db)
    if (format !== undefined && format !== FORMAT) {
      throw serverError(
        `the database is in format ${format}, and this graftkit knows only ${FORMAT}. Upgrade graftkit`,
      )
    }
    const plan: Plan = { engine, db, fillings, steps: [], lastSteps: [], refusals: [] }
    await planAll(plan, types, tables)
    if (plan.refusals.length) {
      throw serverError(
        `the schema was not changed, since data could be lost:\n- ${plan.refusals.join('\n- ')}\n` +
          'Change the data yourself, or give the property a new name.',
      )
    }
    if (format === undefined)
      plan.lastSteps.push(insertion(SETTINGS.name, { name: 'format', value: `${FORMAT}` }))
    for (const step of [...plan.steps, ...plan.lastSteps]) {
      await step.execute(db).catch((error) => {
        const left =
          engine.name === 'mysql' ? 'MySQL keeps the steps before it' : 'Nothing was changed'
        throw serverError(
          `this step failed: ${step.compile(db).sql}\n${error.message}. ${left}.`,
          error,
        )
      })
    }
  })
}
