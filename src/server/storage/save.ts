// Writes an object, the members of its collections and any new object that it refers to, all or none.
import { classOf, show, type Class } from '../../model/metadata.ts'
import { isNothing, pathOf, type Property } from '../../model/properties.ts'
import { serverError } from '../peers.ts'
import { mappingOf, tableNameOf, type Link } from '../schema/mapping.ts'
import {
  countChanged,
  id,
  inBatches,
  insertion,
  join,
  sql,
  transact,
  type Db,
  type Engine,
  type Row,
} from './engine.ts'
import { boundId, writerOf } from './values.ts'

/** All that is needed to write one object. Gathered first, so that no transformer runs inside the transaction. */
export interface Draft {
  type: Class
  id: bigint | undefined
  row: Row
  /** By column. */
  references: Map<string, any>
  collections: Map<Link, any[]>
}

export function idOf(object: any): bigint | undefined {
  const bound = boundId(object.id)
  if (object.id && !bound)
    throw serverError(
      `the id of a ${classOf(object).name} is a whole number, not ${show(object.id)}`,
    )
  return bound
}

function checkedRelated(value: any, property: Property): any {
  const { related } = property
  if (value instanceof related! && tableNameOf(classOf(value)) === tableNameOf(related!))
    return value
  throw serverError(
    `${pathOf(property)} takes a ${related!.name} from its own store, not ${show(value)}`,
  )
}

async function draftOf(object: any): Promise<Draft> {
  const type = classOf(object)
  const { fields, links } = mappingOf(type)
  const draft: Draft = {
    type,
    id: idOf(object),
    row: {},
    references: new Map(),
    collections: new Map(),
  }
  for (const field of fields) {
    const { property, column } = field
    const value = await object[property.name]
    if (property.related)
      draft.references.set(column.name, isNothing(value) ? null : checkedRelated(value, property))
    else draft.row[column.name] = await writerOf(field)(value, object)
  }
  for (const link of links) {
    const members = await object[link.property.name]
    if (members === undefined) continue
    if (members !== null && !Array.isArray(members))
      throw serverError(`${pathOf(link.property)} takes an array, not ${show(members)}`)
    draft.collections.set(
      link,
      (members ?? []).map((member: unknown) => checkedRelated(member, link.property)),
    )
  }
  return draft
}

/** An object that has only its id, as a transformer makes from JSON, is pointed to and never written. */
const isOnlyId = (object: object): boolean => Object.keys(object).join() === 'id'

export async function draftsFrom(root: object): Promise<Map<any, Draft>> {
  const drafts = new Map<any, Draft>()
  const due = new Set<any>([root])
  for (const object of due) {
    const draft = await draftOf(object)
    drafts.set(object, draft)
    for (const target of draft.references.values()) if (target && !idOf(target)) due.add(target)
    for (const member of [...draft.collections.values()].flat())
      if (!idOf(member) || !isOnlyId(member)) due.add(member)
  }
  return drafts
}

async function update(db: Db, { type }: Draft, rowId: bigint, row: Row): Promise<void> {
  const settings = Object.entries({ id: rowId, ...row }).map(
    ([name, value]) => sql`${id(name)} = ${value}`,
  )
  // A class with no column of its own still has to be found.
  const changes = join(settings.length > 1 ? settings.slice(1) : settings)
  const found = await countChanged(
    db,
    sql`update ${id(tableNameOf(type))} set ${changes} where id = ${rowId}`,
  )
  if (!found)
    throw Object.assign(serverError(`there is no ${type.name} ${rowId} to update`), {
      code: 'GRAFT_CONFLICT',
    })
}

async function replaceMembers(
  db: Db,
  { table }: Link,
  owner: bigint,
  members: bigint[],
): Promise<void> {
  await sql`delete from ${id(table.name)} where owner_id = ${owner}`.execute(db)
  for (const batch of inBatches(
    members.map((member, position) => sql`(${owner}, ${BigInt(position)}, ${member})`),
  )) {
    await sql`insert into ${id(table.name)} (owner_id, position, member_id) values ${join(batch)}`.execute(
      db,
    )
  }
}

async function write(db: Db, drafts: Map<any, Draft>): Promise<Map<any, bigint>> {
  const newIds = new Map<any, bigint>()
  const idFor = (object: any): bigint | null =>
    (object && (newIds.get(object) ?? idOf(object))) ?? null
  const pointers = ({ references }: Draft): Row =>
    Object.fromEntries([...references].map(([column, target]) => [column, idFor(target)]))
  // New objects may point to each other, so some are finished once all have their ids.
  const unfinished: [any, Draft][] = []
  for (const [object, draft] of drafts) {
    const row = { ...draft.row, ...pointers(draft) }
    if ([...draft.references.values()].some((target) => target && !idFor(target)))
      unfinished.push([object, draft])
    if (draft.id) await update(db, draft, draft.id, row)
    else
      newIds.set(
        object,
        (await insertion(tableNameOf(draft.type), { id: null, ...row }).execute(db)).insertId!,
      )
  }
  for (const [object, draft] of unfinished) await update(db, draft, idFor(object)!, pointers(draft))
  for (const [object, { collections }] of drafts) {
    for (const [link, members] of collections)
      await replaceMembers(
        db,
        link,
        idFor(object)!,
        members.map((member) => idFor(member)!),
      )
  }
  return newIds
}

/** New objects get their ids only after the commit, so a failed save leaves them as they were. */
export async function saveDrafts(engine: Engine, drafts: Map<any, Draft>): Promise<void> {
  const newIds = await transact(engine, (db) => write(db, drafts))
  for (const [object, newId] of newIds) object.id = Number(newId)
}
