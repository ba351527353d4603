// The application's own tables. Each row is filed under a digest, so a copy of them opens no session.
import { indexOn, primaryKey } from '../schema/mapping.ts'
import { SETTINGS } from '../schema/migrate.ts'
import { Column, Table } from '../schema/table.ts'
import { Type } from '../schema/type.ts'
import { id, insertOnce, rowsOf, sql, type Engine } from '../storage/engine.ts'
import { randomToken } from './passwords.ts'

const DIGEST = Type.string(64, true)

/** `expires` is in milliseconds since 1970. */
const expiring = (name: string, ...columns: Column[]): Table =>
  new Table(name, {
    columns: [new Column('digest', DIGEST), new Column('expires', Type.integer()), ...columns],
    indexes: [primaryKey('digest'), indexOn(name, ['expires'])],
  })

export const ACCOUNT_TABLES = [
  expiring('graft_session', new Column('data', Type.string(Infinity, true), { canBeNull: true })),
  expiring('graft_token', new Column('user_id', Type.integer()), new Column('seal', DIGEST)),
  expiring('graft_limit', new Column('attempts', Type.integer())),
  expiring(
    'graft_saved',
    new Column('row_id', Type.integer()),
    new Column('marks', Type.string(Infinity, true)),
  ),
]

export const inMs = (milliseconds = 0): bigint => BigInt(Date.now() + milliseconds)

export async function purgeExpired({ db }: Engine): Promise<void> {
  for (const { name } of ACCOUNT_TABLES)
    await sql`delete from ${id(name)} where expires < ${inMs()}`.execute(db)
}

/** For development. It is kept, so that a restart logs nobody out. */
export async function storedSecret(engine: Engine): Promise<string> {
  await insertOnce(engine, SETTINGS.name, { name: 'secret', value: randomToken() })
  const [row] = await rowsOf<{ value: string }>(
    engine.db,
    sql`select value from ${id(SETTINGS.name)} where name = 'secret'`,
  )
  return row!.value
}
