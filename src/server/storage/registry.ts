import { createRequire } from 'node:module'
import { isAbsolute } from 'node:path'
import type { Untyped } from '../../formats/untyped.ts'
import { show } from '../../model/metadata.ts'
import { serverError } from '../peers.ts'
import { DataSource } from './data-source.ts'
import { mysqlEngine, type MysqlConfig } from './mysql.ts'
import { SqlDataSource } from './sql-data-source.ts'
import { sqliteEngine, type SqliteConfig } from './sqlite.ts'

type OwnEngine = new (config: Untyped) => DataSource

/** A subclass of `DataSource`, or the absolute path of a module that exports one. It is given this whole object. */
export interface OwnConfig {
  engine: OwnEngine | string
  [option: string]: unknown
}

const sources = new Map<string, DataSource>()

const isEngine = (candidate: unknown): candidate is OwnEngine =>
  typeof candidate === 'function' && candidate.prototype instanceof DataSource

function sourceFor(config: SqliteConfig | MysqlConfig | OwnConfig): DataSource {
  const { engine = 'sqlite' } = config
  if (engine === 'mysql') return new SqlDataSource(mysqlEngine(config as MysqlConfig))
  if (engine === 'sqlite') {
    // Settings for MySQL with its `engine` forgotten would otherwise give an empty local file.
    const stray = Object.keys(config).find((key) => key !== 'engine' && key !== 'file')
    if (stray) throw serverError(`the sqlite engine takes only a file, not ${stray}`)
    return new SqlDataSource(sqliteEngine(config as SqliteConfig))
  }
  const exported =
    typeof engine === 'string' && isAbsolute(engine)
      ? createRequire(import.meta.url)(engine)
      : engine
  const Engine = [exported, ...Object.values(exported ?? {})].find(isEngine)
  if (Engine) return new Engine(config)
  throw serverError(
    `engine accepts sqlite, mysql, a DataSource class or the absolute path of a module with one, not ${show(engine)}`,
  )
}

/** Makes a data source, and keeps it under a name. It connects on first use. */
export function createDataSource(
  config: SqliteConfig | MysqlConfig | OwnConfig = {},
  name = 'main',
): DataSource {
  const source = sourceFor(config)
  sources.set(name, source)
  return source
}

export function dataSource(name = 'main'): DataSource {
  const source = sources.get(name)
  if (!source)
    throw serverError(
      `there is no data source ${show(name)}. Call createDataSource() or createApp() first`,
    )
  return source
}

export const ds = dataSource
