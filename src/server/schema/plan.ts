// The statements that would bring a database up to date, or the reasons not to.
import { randomBytes } from 'node:crypto'
import type { Class } from '../../model/metadata.ts'
import type { Db, Engine, Existing, Sql } from '../storage/engine.ts'
import type { Present } from './column-change.ts'
import type { Recorded } from './meanings.ts'
import type { Renames } from './renames.ts'
import type { Column } from './table.ts'

/** Has the columns that each table's index of words covers. It is made with the first such index. */
export const SEARCHES = 'graft_search'

/** What the rows that are there get in a column that is added. */
export type Fillings = Map<Column, unknown>

export interface Plan {
  engine: Engine
  db: Db
  types: Class[]
  fillings: Fillings
  records: Recorded[]
  steps: Sql[]
  /** Run once every table exists. */
  lastSteps: Sql[]
  /** What the steps do, for people. */
  changes: string[]
  refusals: string[]
}

/** The table as it is before any step has run, less what the steps so far will drop. */
export interface Before extends Existing {
  name: string | undefined
  columns: Present[]
  nameNow: Renames['nameNow']
}

export const randomSuffix = (): string => randomBytes(3).toString('hex')
