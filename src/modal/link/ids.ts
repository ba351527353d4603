// An id that the page has too would lead a label, or any other reference, to the page's element.

const REFERENCES =
  /^(for|form|list|headers|popovertarget|commandfor|data-depends-on|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/
/** The kit claims an element by this id, however many there are. */
const CLAIMED = 'notifications'

/** Renames those ids in `nodes` that are in the page outside `holder`, along with what refers to them. */
export function keepIdsApart(nodes: Node[], holder: Element): void {
  const idOf = (element: Element): string => element.getAttribute('id')!
  const taken = new Set(
    [...document.querySelectorAll('[id]')].filter((one) => !holder.contains(one)).map(idOf),
  )
  const elements = nodes.flatMap((node) =>
    node instanceof Element ? [node, ...node.querySelectorAll('*')] : [],
  )
  const own = new Set(elements.map(idOf))
  const free = (id: string): string => (taken.has(id) ? free(`${id}-modal`) : id)
  const rename = (id: string): string => (own.has(id) && id !== CLAIMED ? free(id) : id)

  function renameIn(name: string, value: string): string {
    if (name === 'id') return rename(value)
    // A label whose control is not shown must not find the page's.
    if (name === 'for' && !own.has(value)) return value.replace(/\S+/g, free)
    if (REFERENCES.test(name)) return value.replace(/\S+/g, rename)
    if (name === 'value') return value
    return value.replace(/(^#|url\(#)([^\s)]+)/g, (_, start, id) => start + rename(id))
  }

  for (const element of elements) {
    for (const attribute of Reflect.get(Element.prototype, 'attributes', element)) {
      const renamed = renameIn(attribute.name, attribute.value)
      if (renamed !== attribute.value) attribute.value = renamed
    }
  }
}
