import { classOf, show, type Class, type KeyOf } from '../../model/metadata.ts'
import { isNothing } from '../../model/properties.ts'
import { serverError } from '../peers.ts'
import { mappingOf, reachableFrom, tableNameOf, type Link } from '../schema/mapping.ts'
import { migrate } from '../schema/migrate.ts'
import { Table } from '../schema/table.ts'
import { Finder, type Finding } from '../search/finder.ts'
import {
  DataSource,
  type Entity,
  type Identifier,
  type MayEntity,
  type SearchOptions,
  type SearchType,
} from './data-source.ts'
import { hasRow, id, rowsOf, sql, transact, type Engine, type Place, type Sql } from './engine.ts'
import { conflictError } from './errors.ts'
import { Loader, memberIds } from './load.ts'
import { selectSql, whereSql } from './query.ts'
import { lockRow } from './row-version.ts'
import { draftsFrom, idOf, saveDrafts, type Guard } from './save.ts'
import type { Snapshots } from './snapshots.ts'
import { boundId } from './values.ts'

function storedIdOf(object: object): bigint {
  const stored = idOf(object)
  if (!stored) throw serverError(`this ${classOf(object).name} has no id. Save it first`)
  return stored
}

/** The one implementation behind both SQL engines. */
export class SqlDataSource extends DataSource {
  readonly engine: Engine
  readonly finder: Finder
  /** It is told of each migration that changed something. */
  onMigrated: ((changes: string[]) => void) | undefined
  readonly #migrations = new Map<Class, Promise<void>>()
  readonly #snapshots: Snapshots = new WeakMap()
  /** For each new object, the save that is inserting it. */
  readonly #inserting = new WeakMap<object, Promise<unknown>>()

  constructor(engine: Engine) {
    super()
    this.engine = engine
    this.finder = new Finder(engine)
  }

  override migrate(...wanted: (Class | Table)[]): Promise<void> {
    const types = reachableFrom(wanted.filter((one) => typeof one === 'function'))
    const migration = migrate(
      this.engine,
      types,
      wanted.filter((one) => one instanceof Table),
    ).then((changes) => {
      if (changes.length) this.onMigrated?.(changes)
    })
    const fresh = types.filter((type) => !this.#migrations.has(type))
    for (const type of fresh) this.#migrations.set(type, migration)
    // The next use tries again: the database may only have been away.
    migration.catch(() => fresh.forEach((type) => this.#migrations.delete(type)))
    return migration
  }

  override async close(): Promise<void> {
    await this.finder.index.close()
    await this.engine.db.destroy()
  }

  async read<T extends object>(type: Class<T>, id: Identifier): Promise<Entity<T> | undefined> {
    return (await this.readMultiple(type, [id]))[0]
  }

  async readMultiple<T extends object>(type: Class<T>, ids: Identifier[]): Promise<Entity<T>[]> {
    await this.#prepare(type)
    const loader = new Loader(this.engine, this.#snapshots)
    const objects = await loader.byIds(type, ids.filter(boundId).map(Number))
    return (await loader.withCollections(type, objects)) as Entity<T>[]
  }

  async search<T extends object>(
    type: Class<T>,
    search: SearchType<T> = {},
    options: SearchOptions = {},
  ): Promise<Entity<T>[]> {
    await this.#prepare(type)
    const { db } = this.engine
    const loader = new Loader(this.engine, this.#snapshots)
    const objects = await loader.fromRows(
      type,
      await rowsOf(db, await selectSql(this.engine, type, search, options)),
    )
    if (!options.shallow) await loader.withCollections(type, objects)
    return objects as Entity<T>[]
  }

  /** A page of a list or a picker. It loads the collections only if a column shows one. */
  async find<T extends object>(
    type: Class<T>,
    finding: Finding,
  ): Promise<{ objects: Entity<T>[]; count(): Promise<number> }> {
    await this.#prepare(type)
    const { ids, count } = await this.finder.find(type, finding)
    const loader = new Loader(this.engine, this.#snapshots)
    const objects = await loader.byIds(type, ids)
    if (finding.columns?.some(({ kind }) => kind === 'collection'))
      await loader.withCollections(type, objects)
    return { objects: objects as Entity<T>[], count }
  }

  save<T extends object>(object: MayEntity<T>): Promise<Entity<T>> {
    return this.saveGuarded(object)
  }

  async saveGuarded<T extends object>(object: MayEntity<T>, guard?: Guard): Promise<Entity<T>> {
    const drafts = await draftsFrom(object)
    for (const { type } of drafts) await this.#prepare(type)
    const fresh = drafts.filter((draft) => !draft.id).map((draft) => draft.object)
    // A simultaneous save may have reached the same new object. It is inserted once.
    if (fresh.some((one) => this.#inserting.has(one) || idOf(one))) {
      await Promise.allSettled(fresh.map((one) => this.#inserting.get(one)))
      return this.saveGuarded(object, guard)
    }
    const saving = saveDrafts(this.engine, drafts, this.#snapshots, guard).finally(() =>
      fresh.forEach((one) => this.#inserting.delete(one)),
    )
    for (const one of fresh) this.#inserting.set(one, saving)
    await this.#explain(
      saving,
      `this ${classOf(object).name} refers to something that no longer exists`,
    )
    return object as Entity<T>
  }

  async delete<T extends object>(
    object: MayEntity<T>,
    property = 'id' as KeyOf<Entity<T>>,
  ): Promise<T> {
    await this.deleteId(
      classOf(object as T),
      property === 'id' ? storedIdOf(object) : (Reflect.get(object, property) as Identifier),
      property,
    )
    Reflect.deleteProperty(object, 'id')
    return object
  }

  async deleteId<T extends object>(
    type: Class<T>,
    value: Identifier,
    property = 'id' as KeyOf<Entity<T>>,
  ): Promise<void> {
    if (isNothing(value))
      throw serverError(
        `to delete a ${type.name} by its ${property} takes a value, not ${show(value)}`,
      )
    await this.#prepare(type)
    const table = tableNameOf(type)
    const test = await whereSql(this.engine, type, table, { [property]: value })
    const toOwnTable = mappingOf(type)
      .table.foreignKeys.filter(
        ({ foreignTableName }) => property === 'id' && foreignTableName === table,
      )
      .map(({ fields }) => id(fields[0]!.main))
    const deletion = transact(this.engine, async (db) => {
      // MySQL would count a row's reference to itself.
      for (const column of toOwnTable) {
        const release = sql`update ${id(table)} set ${column} = null where ${column} = id and ${test}`
        await release.execute(db)
      }
      await sql`delete from ${id(table)} where ${test}`.execute(db)
    })
    try {
      await deletion
    } catch (error) {
      if (!this.engine.brokenBy(error)) throw error
      const places = await this.#placesReferringTo(table, test)
      const where = places.map((place) => `${place.table}.${place.column}`).join(' and ')
      const problem = `this ${type.name} cannot be deleted while others refer to it${where && `, in ${where}`}`
      throw Object.assign(conflictError(problem, error), { places })
    }
  }

  async readCollectionIds<T extends object>(object: T, property: KeyOf<T>): Promise<Identifier[]> {
    const members = await memberIds(this.engine.db, await this.#linkOf(object, property), [
      storedIdOf(object),
    ])
    return [...members.values()].flat()
  }

  async readCollection<T extends object, Member extends object>(
    object: T,
    property: KeyOf<T>,
    type?: Class<Member>,
  ): Promise<Entity<Member>[]> {
    const { related } = (await this.#linkOf(object, property)).property
    return this.readMultiple(
      type ?? (related as Class<Member>),
      await this.readCollectionIds(object, property),
    )
  }

  async insertRelatedId<T extends object>(
    object: T,
    property: KeyOf<T>,
    member: Identifier,
  ): Promise<void> {
    const link = await this.#linkOf(object, property)
    const [table, owner, memberId] = [
      id(link.table.name),
      storedIdOf(object),
      boundId(member) ?? 0n,
    ]
    const insertion = transact(this.engine, async (db) => {
      // Locks the owner, so that two additions do not take one position.
      await lockRow(db, classOf(object), owner)
      const [found] = await rowsOf<{ last: bigint | string | null; present: unknown }>(
        db,
        sql`select max(position) as last, sum(member_id = ${memberId}) as present from ${table} where owner_id = ${owner}`,
      )
      if (Number(found!.present)) return
      await sql`insert into ${table} (owner_id, position, member_id) values (${owner}, ${BigInt(found!.last ?? -1) + 1n}, ${memberId})`.execute(
        db,
      )
    })
    await this.#explain(
      insertion,
      `there is no ${classOf(object).name} ${owner}, or no ${link.property.related!.name} ${member}`,
    )
  }

  async deleteRelatedId<T extends object>(
    object: T,
    property: KeyOf<T>,
    member: Identifier,
  ): Promise<void> {
    const { table } = await this.#linkOf(object, property)
    await sql`delete from ${id(table.name)} where owner_id = ${storedIdOf(object)} and member_id = ${boundId(member) ?? 0n}`.execute(
      this.engine.db,
    )
  }

  /** A class that nobody migrated gets its table on first use. */
  #prepare(type: Class): Promise<void> {
    return this.#migrations.get(type) ?? this.migrate(type)
  }

  async #linkOf(object: object, name: string): Promise<Link> {
    const type = classOf(object)
    const link = mappingOf(type).links.find(({ property }) => property.name === name)
    if (!link) throw serverError(`${type.name} has no stored collection ${show(name)}`)
    await this.#prepare(type)
    return link
  }

  /** It asks the database, since a reference that is gone from its class keeps its column and its key. */
  async #placesReferringTo(table: string, test: Sql): Promise<Place[]> {
    const places: Place[] = []
    for (const place of await this.engine.referrersOf(table)) {
      const isReferring = sql`${id(place.column)} in (select id from ${id(table)} where ${test})`
      if (await hasRow(this.engine.db, place.table, isReferring)) places.push(place)
    }
    return places
  }

  /** Gives a broken constraint the same words and `code` in both engines. */
  async #explain(action: Promise<unknown>, aboutReference: string): Promise<void> {
    try {
      await action
    } catch (error) {
      const broken = this.engine.brokenBy(error)
      if (!broken) throw error
      const problem =
        broken === 'reference'
          ? aboutReference
          : `a value that has to be unique is taken (${(error as Error).message})`
      throw conflictError(problem, error)
    }
  }
}
