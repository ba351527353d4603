/** What the page's events ask of a control. */
export interface Member {
  /** The page's own element, what the person types into, and what the browser validates. */
  readonly parts: { element: HTMLElement; face: HTMLElement; validator: Element }
  followMarkup(): void
  sync(): void
  reset(): void
  entriesOf(element: Element): [name: string, value: string][] | undefined
}

/** The control that each element belongs to: the page's own element, and those that the kit added. */
export const members = new WeakMap<Node, Member>()

export function membersAmong(elements: Iterable<Node>): Set<Member> {
  return new Set([...elements].flatMap((element) => members.get(element) ?? []))
}

// One observer follows the attributes of all controls, since each observer is slow to make and to collect.

/** The browser takes several times as long to copy a filter as a control takes to apply it. */
const EVERY_ATTRIBUTE: MutationObserverInit = { attributes: true }

let observer: MutationObserver | undefined
let watcherCount = 0
/** Records that were taken from the observer for one member, and belong to others. */
const undelivered = new Map<Member, MutationRecord[]>()

function sort(records: MutationRecord[]): void {
  for (const record of records) {
    const member = members.get(record.target)
    if (!member || undelivered.get(member)?.push(record)) continue
    if (!undelivered.size) queueMicrotask(deliver)
    undelivered.set(member, [record])
  }
}

function deliver(): void {
  for (const member of undelivered.keys()) member.followMarkup()
}

function onRecords(records: MutationRecord[]): void {
  sort(records)
  deliver()
}

/** The changes to a member's elements since the last call, if there are any. */
export function takeRecords(member: Member): MutationRecord[] | undefined {
  const fresh = observer?.takeRecords()
  if (fresh?.length) sort(fresh)
  const records = undelivered.get(member)
  undelivered.delete(member)
  return records
}

/** Has `followMarkup` called on an element's member, after the element's attributes have changed. */
export function watchAttributes(element: Element, options = EVERY_ATTRIBUTE): void {
  observer ??= new MutationObserver(onRecords)
  observer.observe(element, options)
}

export function addWatcher(): void {
  watcherCount++
}

/** An observer cannot let go of one element, so it lets go of all after the last member. */
export function removeWatcher(member: Member): void {
  undelivered.delete(member)
  if (--watcherCount) return
  observer?.disconnect()
  observer = undefined
}
