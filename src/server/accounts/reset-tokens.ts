import type { Class } from '../../model/metadata.ts'
import type { Site } from '../app/site.ts'
import { tableNameOf } from '../schema/mapping.ts'
import { countChanged, id, insertion, rowsOf, sql, transact, type Db } from '../storage/engine.ts'
import { digest, randomToken } from './passwords.ts'
import { inMs } from './tables.ts'
import { sealOf, type User } from './user.ts'

export const TOKEN_MINUTES = 60

export async function issueToken({ source }: Site, user: User): Promise<string> {
  const token = randomToken()
  const row = {
    digest: digest(token),
    user_id: BigInt(user.id!),
    seal: sealOf(user),
    expires: inMs(TOKEN_MINUTES * 60_000),
  }
  await insertion('graft_token', row).execute(source.engine.db)
  return token
}

/** The user whose token this is, while it is in time and their password is the one that they forgot. */
export async function holderOf(
  { source, userType }: Site,
  token: string,
): Promise<User | undefined> {
  const [row] = await rowsOf<{ user_id: bigint | string; seal: string }>(
    source.engine.db,
    sql`select user_id, seal from graft_token where digest = ${digest(token)} and expires > ${inMs()}`,
  )
  const user = row && (await source.read(userType, row.user_id))
  return user && sealOf(user) === row!.seal ? user : undefined
}

/** Sets a user's password, unless it has changed since that user was read. Says whether it did. */
export async function replacePassword(
  db: Db,
  userType: Class,
  user: User,
  hash: string,
): Promise<boolean> {
  const update = sql`update ${id(tableNameOf(userType))} set password = ${hash}
    where id = ${BigInt(user.id!)} and coalesce(password, '') = ${user.password ?? ''}`
  return !!(await countChanged(db, update))
}

/** Sets the password, unless another request got there first with this token or another. Says whether it did. */
export function spendToken(
  { source, userType }: Site,
  token: string,
  user: User,
  hash: string,
): Promise<boolean> {
  return transact(source.engine, async (db) => {
    if (!(await countChanged(db, sql`delete from graft_token where digest = ${digest(token)}`)))
      return false
    return replacePassword(db, userType, user, hash)
  })
}
