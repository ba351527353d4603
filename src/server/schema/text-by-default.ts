// A property with no initial value was stored as text before its emitted type was read. Such texts
// have to go on opening.
import { note, type Class } from '../../model/metadata.ts'
import { pathOf, propertiesOf } from '../../model/properties.ts'
import { hasRow, type Engine } from '../storage/engine.ts'
import { isFilledSql } from './column-change.ts'
import { tableNameOf } from './mapping.ts'
import { isSameName } from './renames.ts'

/** Makes a string again of each property whose type only the compiler gave, if its column holds texts. */
export async function keepStoredTexts(engine: Engine, types: Class[]): Promise<void> {
  const { db } = engine
  for (const type of types) {
    const table = tableNameOf(type)
    for (const property of propertiesOf(type).values()) {
      if (property.typeFrom !== 'compiler' || property.type === String) continue
      const { columns } = await engine.inspect(db, table)
      const column = columns.find(({ name }) => isSameName(name, property.name))
      if (!column || !/char|text/i.test(column.type)) continue
      if (!(await hasRow(db, table, isFilledSql(engine, column)))) continue
      note(type, property.name, { type: String })
      console.warn(
        `Graft server: ${pathOf(property)} is declared as a ${property.type.name}, but stays a string, since ${table}.${column.name} holds texts. Add @PropertyType(String), or give it a new name and convert them`,
      )
    }
  }
}
