// Writes an object, the members of its collections and any new object that it refers to, all or none.
import { classOf, show, type Class } from '../../model/metadata.ts'
import { isNothing, pathOf, type Instance, type Property } from '../../model/properties.ts'
import { serverError } from '../peers.ts'
import { mappingOf, tableNameOf, type Field, type Link } from '../schema/mapping.ts'
import { conflictError } from './errors.ts'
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
import { markOf, type Snapshot, type Snapshots } from './snapshots.ts'
import { boundId, writerOf, type Bound } from './values.ts'

/** All that is needed to write one object. Gathered first, so that no transformer runs inside the transaction. */
export interface Draft {
  object: Instance
  type: Class
  id: bigint | undefined
  values: Map<Field, { given: unknown; bound: Bound }>
  references: Map<Field, object | null>
  collections: Map<Link, object[]>
}

export function idOf(object: object): bigint | undefined {
  const given = (object as Instance).id
  const bound = boundId(given)
  if (given && !bound)
    throw serverError(`the id of a ${classOf(object).name} is a whole number, not ${show(given)}`)
  return bound
}

function checkedRelated(value: unknown, property: Property): object {
  const { related } = property
  if (value instanceof related! && tableNameOf(classOf(value)) === tableNameOf(related!))
    return value
  throw serverError(
    `${pathOf(property)} takes a ${related!.name} from its own store, not ${show(value)}`,
  )
}

async function draftOf(object: Instance): Promise<Draft> {
  const type = classOf(object)
  const { fields, links } = mappingOf(type)
  const draft: Draft = {
    object,
    type,
    id: idOf(object),
    values: new Map(),
    references: new Map(),
    collections: new Map(),
  }
  for (const field of fields) {
    const given = await object[field.property.name]
    if (field.property.related)
      draft.references.set(field, isNothing(given) ? null : checkedRelated(given, field.property))
    else draft.values.set(field, { given, bound: await writerOf(field)(given, object) })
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

/** The root's comes first. */
export async function draftsFrom(root: object): Promise<Draft[]> {
  const drafts: Draft[] = []
  const due = new Set([root])
  for (const object of due) {
    const draft = await draftOf(object as Instance)
    drafts.push(draft)
    for (const target of draft.references.values()) if (target && !idOf(target)) due.add(target)
    for (const member of [...draft.collections.values()].flat())
      if (!idOf(member) || !isOnlyId(member)) due.add(member)
  }
  return drafts
}

type IdFor = (object: object | null) => bigint | null

/** What differs from a snapshot, and the marks for the next one. */
function changesIn(draft: Draft, earlier: Snapshot['marks'] | undefined, idFor: IdFor) {
  const marks = new Map(earlier)
  function isChanged(property: Property, given: unknown, stored: unknown): boolean {
    const mark = markOf(property, given, stored)
    marks.set(property.name, mark)
    return mark !== earlier?.get(property.name)
  }
  const row: Row = {}
  for (const [{ property, column }, { given, bound }] of draft.values)
    if (isChanged(property, given, bound)) row[column.name] = bound
  for (const [{ property, column }, target] of draft.references)
    if (isChanged(property, target, idFor(target))) row[column.name] = idFor(target)
  const collections = [...draft.collections]
    .map(([link, members]) => ({ link, ids: members.map((member) => idFor(member)!) }))
    .filter(({ link, ids }) => isChanged(link.property, undefined, ids))
  return { row, collections, marks }
}

/** With nothing to set, it still finds the row, and locks it. */
async function update(db: Db, type: Class, rowId: bigint, row: Row): Promise<void> {
  const settings = Object.entries(row).map(([name, value]) => sql`${id(name)} = ${value}`)
  const found = await countChanged(
    db,
    sql`update ${id(tableNameOf(type))} set ${settings[0] ? join(settings) : sql`id = id`} where id = ${rowId}`,
  )
  if (!found) throw conflictError(`there is no ${type.name} ${rowId} to update`)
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

async function write(
  db: Db,
  drafts: Draft[],
  snapshots: Snapshots,
): Promise<Map<object, Snapshot>> {
  const written = new Map<object, Snapshot>()
  const idFor: IdFor = (object) => (object && (written.get(object)?.id ?? idOf(object))) ?? null
  // New objects may point to each other. What cannot be written yet is a change for the second pass.
  for (const draft of drafts.filter((one) => !one.id)) {
    const { row, marks } = changesIn({ ...draft, collections: new Map() }, undefined, idFor)
    const { insertId } = await insertion(tableNameOf(draft.type), { id: null, ...row }).execute(db)
    for (const { property } of draft.collections.keys()) marks.set(property.name, '')
    written.set(draft.object, { id: insertId!, marks })
  }
  // In one order for all, so that saves do not deadlock. Of two copies of a row, the one nearer the root is last.
  const ordered = drafts
    .toReversed()
    .sort(
      (a, b) =>
        tableNameOf(a.type).localeCompare(tableNameOf(b.type)) ||
        Number(idFor(a.object)! - idFor(b.object)!),
    )
  const lists: [Link, owner: bigint, members: bigint[]][] = []
  for (const draft of ordered) {
    const rowId = idFor(draft.object)!
    const earlier = written.get(draft.object) ?? snapshots.get(draft.object)
    const { row, collections, marks } = changesIn(
      draft,
      earlier?.id === rowId ? earlier.marks : undefined,
      idFor,
    )
    const isAskedFor = draft === drafts[0] && !!draft.id
    if (isAskedFor || Object.keys(row).length || collections.length)
      await update(db, draft.type, rowId, row)
    for (const { link, ids } of collections) lists.push([link, rowId, ids])
    written.set(draft.object, { id: rowId, marks })
  }
  // Last, since a link locks its member too, and out of that order.
  for (const list of lists) await replaceMembers(db, ...list)
  return written
}

/** Steps in a save's transaction. What they write is committed with the save, and they may throw to call it off. */
export interface Guard {
  before(db: Db): Promise<void>
  after?(db: Db, savedId: bigint): Promise<void>
}

/** New objects get their ids only after the commit, so a failed save leaves them as they were. */
export async function saveDrafts(
  engine: Engine,
  drafts: Draft[],
  snapshots: Snapshots,
  guard?: Guard,
): Promise<void> {
  const written = await transact(engine, async (db) => {
    await guard?.before(db)
    const written = await write(db, drafts, snapshots)
    await guard?.after?.(db, written.get(drafts[0]!.object)!.id)
    return written
  })
  for (const { object, id: earlierId } of drafts) {
    const snapshot = written.get(object)!
    snapshots.set(object, snapshot)
    if (!earlierId) object.id = Number(snapshot.id)
  }
}
