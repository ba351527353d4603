// Which table and columns hold a class. This is the stored format: see docs/companions/storage.md before changing it.
import { createHash } from 'node:crypto'
import { READ, SAVE, SQL } from '../../model/constants.ts'
import { perClass, type Class } from '../../model/metadata.ts'
import { pathOf, propertiesOf, type Property } from '../../model/properties.ts'
import { storeOf } from '../../model/store.ts'
import { longestOf, sortKeysOf } from '../../model/stored-limits.ts'
import { transformersFor } from '../../model/transformer.ts'
import { serverError } from '../peers.ts'
import { Column, ForeignKey, Index, IndexKey, Table } from './table.ts'
import { Type } from './type.ts'

export interface Field {
  property: Property
  column: Column
}

export interface Link {
  property: Property
  /** Has `owner_id`, `position` and `member_id`. */
  table: Table
}

export interface Mapping {
  type: Class
  table: Table
  /** Without the id. */
  fields: Field[]
  links: Link[]
}

/** Starts the name of the index that follows `@Representative`, and is replaced when that changes. */
export const LABEL_INDEX = 'graft_label_'
/** Starts the name of the index that follows `@Unique`, and goes with it. */
export const UNIQUE_INDEX = 'graft_single_'
const ID = Type.integer()

/** Short enough for MySQL, and unique in the whole database for SQLite. */
export const nameFor = (prefix: string, ...parts: string[]): string =>
  prefix + createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 16)

export const indexOn = (
  table: string,
  columns: string[],
  prefix = 'graft_index_',
  type: Index['type'] = 'key',
): Index =>
  new Index(
    nameFor(prefix, table, ...columns),
    columns.map((name) => new IndexKey(name)),
    { type },
  )

export const primaryKey = (...columns: string[]): Index =>
  new Index(
    'PRIMARY',
    columns.map((name) => new IndexKey(name)),
    { type: 'primary' },
  )

export function tableNameOf(type: Class): string {
  const name = storeOf(type)
  if (!name) throw serverError(`${type.name} is not stored. Give it @Store()`)
  return name
}

const keyTo = (
  table: string,
  column: string,
  target: Class,
  onDelete: ForeignKey['onDelete'],
): ForeignKey =>
  new ForeignKey(
    nameFor('graft_key_', table, column),
    [{ main: column, foreign: 'id' }],
    tableNameOf(target),
    { onDelete },
  )

/** A password's limits are not about its hash. */
const textType = (property: Property): Type =>
  Type.string((property.kind !== 'password' && longestOf(property)) || Infinity, true)

function typeOf(property: Property): Type {
  const { kind, type, precision, values = [] } = property
  if (kind === 'reference') return ID
  if (type === Boolean) return new Type('boolean')
  if (type === Date) return Type.dateTime()
  if (type !== Number && type !== BigInt) return textType(property)
  const hasDecimals =
    !!precision?.maximum || values.some((one) => typeof one === 'number' && one % 1)
  return type === Number && kind !== 'cents' && hasDecimals
    ? Type.float(precision?.maximum ?? 15)
    : Type.integer()
}

function fieldOf(property: Property): Field {
  const { kind, name, formerNames = [] } = property
  if (kind === 'other' && !transformersFor(property, SQL, READ)[0]) throw unstorable(property)
  const columnName = (one: string): string => (kind === 'reference' ? `${one}_id` : one)
  const column = new Column(columnName(name), typeOf(property), {
    canBeNull: true,
    formerNames: formerNames.map(columnName),
  })
  return { property, column }
}

const unstorable = (property: Property): Error =>
  serverError(
    `${pathOf(property)} cannot be stored as it is. Give it @PropertyType with a @Store class, or SQL SAVE and READ ` +
      'transformers to and from text, or @Transform(SQL, SAVE, false) to leave it out',
  )

function linkOf(owner: string, property: Property): Link {
  const name = `${owner}_${property.name}`
  const table = new Table(name, {
    formerNames: property.formerNames?.map((former) => `${owner}_${former}`) ?? [],
    columns: ['owner_id', 'position', 'member_id'].map((column) => new Column(column, ID)),
    indexes: [primaryKey('owner_id', 'position'), indexOn(name, ['member_id'])],
    foreignKeys: [
      keyTo(name, 'owner_id', property.owner, 'cascade'),
      keyTo(name, 'member_id', property.related!, 'cascade'),
    ],
  })
  return { property, table }
}

function isStored(property: Property): boolean {
  if (property.kind === 'id') return false
  const [first] = transformersFor(property, SQL, SAVE)
  if (first === undefined) throw unstorable(property)
  return first !== false
}

export const mappingOf = perClass((type): Mapping => {
  const name = tableNameOf(type)
  const stored = [...propertiesOf(type).values()].filter(isStored)
  const fields = stored.filter(({ kind }) => kind !== 'collection').map(fieldOf)
  const references = fields.filter(({ property }) => property.related)
  const sortKeys = sortKeysOf(type).flatMap(
    (key) => fields.find(({ property }) => property === key)?.column.name ?? [],
  )
  const table = new Table(name, {
    columns: [new Column('id', ID, { autoIncrement: true }), ...fields.map(({ column }) => column)],
    indexes: [
      primaryKey('id'),
      ...references.map(({ column }) => indexOn(name, [column.name])),
      ...fields
        .filter(({ property }) => property.unique)
        .map(({ column }) => indexOn(name, [column.name], UNIQUE_INDEX, 'unique')),
      ...(sortKeys.length ? [indexOn(name, sortKeys, LABEL_INDEX)] : []),
    ],
    foreignKeys: references.map(({ column, property }) =>
      keyTo(name, column.name, property.related!, 'restrict'),
    ),
  })
  const links = stored
    .filter(({ kind }) => kind === 'collection')
    .map((property) => linkOf(name, property))
  return { type, table, fields, links }
})

/** Some classes, and every class that they lead to. */
export function reachableFrom(types: Class[]): Class[] {
  const reached = new Set(types)
  for (const type of reached) {
    const { fields, links } = mappingOf(type)
    for (const { property } of [...fields, ...links])
      if (property.related) reached.add(property.related)
  }
  return [...reached]
}

/** The tables of a `@Store` class: its own, then one for each collection. */
export function tablesOf(type: Class): Table[] {
  const { table, links } = mappingOf(type)
  return [table, ...links.map((link) => link.table)]
}
