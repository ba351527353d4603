// A browser's own message, or the inside of its select, is no node. A script that pairs the page's nodes with
// new markup, as a morph does, would take a node of the kit's for the next field, and move what is typed there.
// So a walk by `nextSibling` passes over those that are inserted here.

const unseen = /* @__PURE__ */ new WeakSet<Node>()

const trueNextOf = (node: Node): Node | null =>
  Reflect.get(Object.getPrototypeOf(node), 'nextSibling', node)

const PASSING: PropertyDescriptor & ThisType<Node> = {
  configurable: true,
  get() {
    let next = trueNextOf(this)
    while (next && unseen.has(next)) next = trueNextOf(next)
    return next
  },
}

export function insertUnseen(anchor: Element, node: Element): void {
  unseen.add(node)
  anchor.after(node)
  Object.defineProperty(anchor, 'nextSibling', PASSING)
  // happy-dom builds this on `nextSibling`, and the kit finds its nodes by it.
  if (anchor.nextElementSibling !== node) Reflect.deleteProperty(anchor, 'nextSibling')
}

export function removeUnseen(node: Element): void {
  const anchor = node.previousSibling
  node.remove()
  if (anchor && !unseen.has(trueNextOf(anchor)!)) Reflect.deleteProperty(anchor, 'nextSibling')
}
