// With script off, a double click sends a form twice. So does a person who got no answer, who may also have
// changed the form meanwhile.
import type { Class } from '../../model/metadata.ts'
import type { Instance } from '../../model/properties.ts'
import { digest } from '../accounts/passwords.ts'
import { inMs } from '../accounts/tables.ts'
import { tableNameOf } from '../schema/mapping.ts'
import { insertion, rowsOf, sql, type Db, type Engine, type Row } from '../storage/engine.ts'
import type { Guard } from '../storage/save.ts'

/** It has to outlast an outage, after which the form is sent again. */
const REMEMBERED_MS = 7 * 24 * 3600_000

export class SentTwice extends Error {}
export class SentChanged extends Error {}

const formKeyOf = (type: Class, post: Instance): string =>
  digest('record', tableNameOf(type), post._once)

/** Notes a post in the save's own transaction, so that there is never a note without a row, or a row without a note. */
export function onlyOnce(
  { brokenBy }: Engine,
  type: Class,
  post: Instance,
  marks: string,
): Guard | undefined {
  if (!post._once) return undefined
  // The token is another after a new login.
  const postKey = digest('form', { ...post, _csrf: undefined })
  const formKey = formKeyOf(type, post)

  async function note(db: Db, table: string, row: Row, Repeat: new () => Error): Promise<void> {
    await insertion(table, { ...row, expires: inMs(REMEMBERED_MS) })
      .execute(db)
      .catch((error) => {
        throw brokenBy(error) === 'unique' ? new Repeat() : error
      })
  }

  return {
    async before(db) {
      await note(db, 'graft_limit', { digest: postKey, attempts: 1n }, SentTwice)
      await note(db, 'graft_saved', { digest: formKey, row_id: 0n, marks }, SentChanged)
    },
    async after(db, savedId) {
      await sql`update graft_saved set row_id = ${savedId} where digest = ${formKey}`.execute(db)
    },
  }
}

/** The object that this form has made before, and the marks of the values that it had then. */
export async function firstSaveOf(
  { db }: Engine,
  type: Class,
  post: Instance,
): Promise<{ id: string; marks: string } | undefined> {
  const [row] = await rowsOf(
    db,
    sql`select row_id, marks from graft_saved where digest = ${formKeyOf(type, post)}`,
  )
  return row && { id: `${row.row_id}`, marks: `${row.marks}` }
}

/** The post as that of a form for the next object. It is the same each time, so that this too is saved once. */
export const asNextForm = (post: Instance): Instance => ({
  ...post,
  _once: digest('next', post._once).slice(0, 16),
})
