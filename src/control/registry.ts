/** What the page's events ask of a control. */
export interface Member {
  followMarkup(): void
  sync(): void
  reset(): void
}

/** The control that each element belongs to: the page's own element, and those that the kit added. */
export const members = new WeakMap<Node, Member>()

export function membersAmong(elements: Iterable<Node>): Set<Member> {
  return new Set([...elements].flatMap((element) => members.get(element) ?? []))
}
