// Rows into objects, with what they refer to. Each row becomes one object, however often it is reached.
import type { Class } from '../../model/metadata.ts'
import { instanceOf, isNothing, type Instance } from '../../model/properties.ts'
import { mappingOf, type Field, type Link } from '../schema/mapping.ts'
import { id, inBatches, join, rowsOf, sql, type Db, type Engine, type Row } from './engine.ts'
import { columnsSql } from './query.ts'
import { markOf, type Snapshots } from './snapshots.ts'
import { readerOf } from './values.ts'

/** The ids in a collection, for each of some owners. */
export async function memberIds(
  db: Db,
  { table }: Link,
  owners: bigint[],
): Promise<Map<number, number[]>> {
  const members = new Map(owners.map((owner) => [Number(owner), [] as number[]]))
  for (const batch of inBatches(owners)) {
    const query = sql`select owner_id, member_id from ${id(table.name)} where owner_id in (${join(batch)}) order by owner_id, position`
    for (const row of await rowsOf(db, query))
      members.get(Number(row.owner_id))!.push(Number(row.member_id))
  }
  return members
}

/** An import of a CSV file into SQLite puts an empty text in an empty cell, whatever the column is for. */
function storedIn(row: Row, { column, property }: Field): unknown {
  const stored = row[column.name]
  if (stored === null && property.unique && property.initial === '') return ''
  return stored === '' && column.type.name !== 'string' ? null : stored
}

type Loaded = Instance & { id: number }

export class Loader {
  readonly #engine: Engine
  readonly #snapshots: Snapshots
  readonly #known = new Map<Class, Map<number, Loaded>>()

  constructor(engine: Engine, snapshots: Snapshots) {
    this.#engine = engine
    this.#snapshots = snapshots
  }

  async fromRows(type: Class, rows: Row[]): Promise<Loaded[]> {
    const { fields, links } = mappingOf(type)
    const known = this.#objectsOf(type)
    const objects = rows.map((row) => {
      const object: Loaded = Object.assign(instanceOf(type), { id: Number(row.id) })
      // Not the initial empty list, which a save would take for the whole collection.
      for (const { property } of links) object[property.name] = undefined
      known.set(object.id, object)
      this.#snapshots.set(object, { id: BigInt(object.id), marks: new Map() })
      return object
    })
    for (const field of fields) {
      const { name, related, initial } = field.property
      const stored = rows.map((row) => storedIn(row, field))
      if (related) await this.byIds(related, stored.filter((one) => one !== null).map(Number))
      const read = readerOf(field)
      for (const [index, object] of objects.entries()) {
        const data = related
          ? (this.#objectsOf(related).get(Number(stored[index])) ?? null)
          : stored[index]
        const value = await read(data, object)
        // SQL has one NULL for both.
        object[name] = isNothing(value) && initial === undefined ? undefined : value
        this.#snapshots.get(object)!.marks.set(name, markOf(field.property, value, stored[index]))
      }
    }
    return objects
  }

  async byIds(type: Class, ids: number[]): Promise<Loaded[]> {
    const known = this.#objectsOf(type)
    for (const batch of inBatches([...new Set(ids)])) {
      const missing = batch.filter((one) => !known.has(one)).map(BigInt)
      if (!missing.length) continue
      const query = sql`select ${columnsSql(this.#engine, type)} from ${id(mappingOf(type).table.name)} where id in (${join(missing)})`
      await this.fromRows(type, await rowsOf(this.#engine.db, query))
    }
    return ids.flatMap((one) => known.get(one) ?? [])
  }

  /** Only for the objects that were asked for: following every collection could load the whole database. */
  async withCollections(type: Class, objects: Loaded[]): Promise<Loaded[]> {
    for (const link of mappingOf(type).links) {
      const { name, related } = link.property
      const members = await memberIds(this.#engine.db, link, [
        ...new Set(objects.map((object) => BigInt(object.id))),
      ])
      await this.byIds(related!, [...members.values()].flat())
      for (const object of objects) {
        const ids = members.get(object.id)!
        object[name] = await this.byIds(related!, ids)
        this.#snapshots.get(object)!.marks.set(name, markOf(link.property, undefined, ids))
      }
    }
    return objects
  }

  #objectsOf(type: Class): Map<number, Loaded> {
    if (!this.#known.has(type)) this.#known.set(type, new Map())
    return this.#known.get(type)!
  }
}
