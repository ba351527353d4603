// Which of an object's `@Unique` values another object has.
import { classOf } from '../../model/metadata.ts'
import type { Instance, Property } from '../../model/properties.ts'
import { mappingOf, type Field } from '../schema/mapping.ts'
import { hasRow, id, sql, type Db, type Sql } from './engine.ts'
import { idOf } from './save.ts'
import { writerOf, type Bound } from './values.ts'

async function boundValueOf(object: Instance, field: Field): Promise<Bound> {
  const value = await object[field.property.name]
  if (!field.property.related) return writerOf(field)(value, object)
  return (value ? idOf(value) : undefined) ?? null
}

/** It gives the question apart from its asking, so that no transformer runs inside a transaction. */
export async function takenValuesOf(object: object): Promise<(db: Db) => Promise<Property[]>> {
  const { table, fields } = mappingOf(classOf(object))
  const ownId = idOf(object) ?? 0n
  const tests = new Map<Property, Sql>()
  for (const field of fields.filter(({ property }) => property.unique)) {
    const value = await boundValueOf(object as Instance, field)
    if (value !== null) tests.set(field.property, sql`${id(field.column.name)} = ${value}`)
  }
  return async (db) => {
    const taken: Property[] = []
    for (const [property, hasValue] of tests) {
      // A repeat that is older than the rule does not stand in the way of other changes.
      const isOwn = await hasRow(db, table.name, sql`id = ${ownId} and ${hasValue}`)
      if (!isOwn && (await hasRow(db, table.name, hasValue))) taken.push(property)
    }
    return taken
  }
}
