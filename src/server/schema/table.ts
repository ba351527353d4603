// A relational database, described in memory.
import { parseDate } from '../../model/values.ts'
import type { Type } from './type.ts'

type Init<Described, Given extends keyof Described> = Partial<Omit<Described, Given | 'charset'>>

const charsetOf = (collation: string): string => collation.split('_')[0]!

export class Database {
  name: string
  collate?: string

  constructor(name: string, init: Init<Database, 'name'> = {}) {
    this.name = name
    Object.assign(this, init)
  }
}

type Default = null | number | string | Date

function asDefaultOf({ name }: Type, value: Default): Default {
  if (value === null) return null
  if (['date', 'datetime', 'timestamp'].includes(name)) {
    return typeof value === 'string' ? (parseDate(value) ?? value) : new Date(value)
  }
  const isNumeric = ['bit', 'boolean', 'decimal', 'float', 'integer', 'year'].includes(name)
  // One that a float cannot hold stays as it was written.
  return isNumeric && Math.abs(+value) <= Number.MAX_SAFE_INTEGER ? +value : `${value}`
}

export class Column {
  name: string
  type: Type
  autoIncrement = false
  canBeNull = false
  default?: Default
  /** A column of one of these names is renamed to this one. */
  formerNames: string[] = []

  constructor(name: string, type: Type, init: Init<Column, 'name' | 'type'> = {}) {
    this.name = name
    this.type = type
    Object.assign(this, init)
    if (this.default !== undefined) this.default = asDefaultOf(type, this.default)
  }

  get charset(): string | undefined {
    return this.type.collate && charsetOf(this.type.collate)
  }
}

export type Constraint = '' | 'cascade' | 'null' | 'restrict'

export class ForeignKey {
  name: string
  fields: { main: string; foreign: string }[]
  foreignTableName: string
  onDelete: Constraint = ''
  onUpdate: Constraint = ''

  constructor(
    name: string,
    fields: ForeignKey['fields'],
    foreignTableName: string,
    init: Init<ForeignKey, 'name' | 'fields' | 'foreignTableName'> = {},
  ) {
    this.name = name
    this.fields = fields
    this.foreignTableName = foreignTableName
    Object.assign(this, init)
  }
}

export type KeyType = 'key' | 'btree' | 'fulltext' | 'spatial' | 'unique'

export class IndexKey {
  columnName: string
  /** Indexes only so many leading characters, in MySQL. */
  length?: number

  constructor(columnName: string, length?: number) {
    this.columnName = columnName
    this.length = length
  }
}

export type IndexType = 'key' | 'primary' | 'unique'

export class Index {
  name: string
  keys: IndexKey[]
  type: IndexType
  unique: boolean

  constructor(
    name: string,
    keys: IndexKey | IndexKey[] = [],
    { type, unique }: Init<Index, 'name' | 'keys'> = {},
  ) {
    this.name = name
    this.keys = [keys].flat()
    this.type = type ?? (unique ? 'unique' : 'key')
    this.unique = unique ?? this.type !== 'key'
  }
}

export class Table {
  name: string
  /** The first that MySQL and MariaDB share in which one emoji is not equal to another. */
  collation = 'utf8mb4_unicode_520_ci'
  engine = 'InnoDB'
  columns: Column[] = []
  indexes: Index[] = []
  foreignKeys: ForeignKey[] = []
  /** A table of one of these names is renamed to this one. */
  formerNames: string[] = []

  constructor(name: string, init: Init<Table, 'name'> = {}) {
    this.name = name
    Object.assign(this, init)
  }

  get charset(): string {
    return charsetOf(this.collation)
  }
}
