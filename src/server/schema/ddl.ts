// A table's description as SQL.
import { INDEXED_LENGTH } from '../../model/properties.ts'
import { id, join, literal, raw, sql, type Engine, type Sql } from '../storage/engine.ts'
import type { Column, ForeignKey, Index, Table } from './table.ts'
import type { Type } from './type.ts'

const ACTIONS = { '': 'no action', cascade: 'cascade', null: 'set null', restrict: 'restrict' }

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '$&$&')}'`

/** Both engines get the same words where they can, so that one comparison serves. */
export function typeSql(
  { name, length = Infinity, precision, values = [] }: Type,
  engine: Engine['name'],
): string {
  const isSqlite = engine === 'sqlite'
  switch (name) {
    case 'string':
      return length <= INDEXED_LENGTH ? `varchar(${length})` : 'longtext'
    case 'blob':
      return length <= INDEXED_LENGTH && !isSqlite ? `varbinary(${length})` : 'longblob'
    case 'integer':
      return 'bigint'
    case 'float':
      return 'double'
    case 'datetime':
      return 'datetime(3)'
    case 'bit':
      return `bit(${length})`
    // SQLite would hold a decimal as a float.
    case 'decimal':
      return isSqlite ? 'longtext' : `decimal(${length},${precision})`
    case 'enum':
    case 'set':
      return isSqlite ? 'longtext' : `${name}(${values.map(quoted).join()})`
    default:
      return name
  }
}

function defaultSql({ default: value, type }: Column, engine: Engine['name']): Sql {
  const plain =
    value instanceof Date
      ? value
          .toISOString()
          .replace('T', ' ')
          .slice(0, type.name === 'date' ? 10 : -1)
      : value
  if (plain === undefined) return sql``
  return sql`default (${typeof plain === 'string' && engine === 'mysql' ? raw(quoted(plain)) : literal(plain)})`
}

export function columnSql(column: Column, engine: Engine['name']): Sql {
  const { name, type, autoIncrement, canBeNull } = column
  // With `autoincrement`, SQLite never gives a deleted row's id to another.
  if (autoIncrement)
    return sql`${id(name)} ${raw(engine === 'sqlite' ? 'integer primary key autoincrement' : 'bigint primary key auto_increment')}`
  const collation = type.name === 'string' && (engine === 'sqlite' ? 'nocase' : type.collate)
  const words = [
    typeSql(type, engine),
    collation && `collate ${collation}`,
    canBeNull ? 'null' : 'not null',
  ]
  return sql`${id(name)} ${raw(words.filter(Boolean).join(' '))} ${defaultSql(column, engine)}`
}

const namesSql = (names: string[]): Sql => join(names.map((name) => id(name)))

export const referenceSql = ({ fields, foreignTableName, onDelete, onUpdate }: ForeignKey): Sql =>
  sql`references ${id(foreignTableName)} (${namesSql(fields.map(({ foreign }) => foreign))})
    on delete ${raw(ACTIONS[onDelete])} on update ${raw(ACTIONS[onUpdate])}`

export const foreignKeySql = (key: ForeignKey): Sql =>
  sql`constraint ${id(key.name)} foreign key (${namesSql(key.fields.map(({ main }) => main))}) ${referenceSql(key)}`

const keysSql = ({ keys }: Index, engine: Engine['name']): Sql =>
  join(
    keys.map(
      ({ columnName, length }) =>
        sql`${id(columnName)}${raw(length && engine === 'mysql' ? `(${+length})` : '')}`,
    ),
  )

export const createIndexSql = (table: Table, index: Index, engine: Engine['name']): Sql =>
  sql`create ${raw(index.unique ? 'unique' : '')} index ${id(index.name)} on ${id(table.name)} (${keysSql(index, engine)})`

export const dropIndexSql = (table: Table, index: string, engine: Engine['name']): Sql =>
  sql`drop index ${id(index)} ${engine === 'mysql' ? sql`on ${id(table.name)}` : sql``}`

/** SQLite takes foreign keys only here. MySQL takes them only once the other table exists. */
export function createTableSql(table: Table, engine: Engine): Sql {
  const { name, columns, indexes, foreignKeys } = table
  const primary =
    !columns.some((column) => column.autoIncrement) &&
    indexes.find(({ type }) => type === 'primary')
  const parts = [
    ...columns.map((column) => columnSql(column, engine.name)),
    ...(primary ? [sql`primary key (${keysSql(primary, engine.name)})`] : []),
    ...(engine.name === 'sqlite' ? foreignKeys.map(foreignKeySql) : []),
  ]
  return sql`create table ${id(name)} (${join(parts)}) ${raw(engine.tableOptions(table))}`
}
