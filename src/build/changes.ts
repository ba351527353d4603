import { matters, type Lookup } from './lookup.ts'

/** The roots of the subtrees that one batch of mutations touched. */
export interface Changes {
  /** May hold elements that no longer match. */
  left: Set<Element>
  /** May hold new matches. */
  entered: Set<Element>
}

/** Indexed, since the iterator of a NodeList costs several times as much. */
function addElements(nodes: NodeList, elements: Set<Element>): void {
  for (let index = 0, { length } = nodes; index < length; index++) {
    const node = nodes[index] as Element
    if (node.nodeType === Node.ELEMENT_NODE) elements.add(node)
  }
}

export function readChanges(records: MutationRecord[], lookup: Lookup): Changes {
  const left = new Set<Element>()
  const entered = new Set<Element>()
  for (const record of records) {
    const { attributeName } = record
    if (!attributeName) {
      addElements(record.removedNodes, left)
      addElements(record.addedNodes, entered)
    } else if (matters(lookup, record, attributeName)) {
      left.add(record.target as Element)
      entered.add(record.target as Element)
    }
  }
  return { left, entered }
}

/** The outermost elements that a batch added. One that it only moved is not among them. */
export function addedRoots(records: MutationRecord[]): Element[] {
  // What first happened to a node tells whether it was there before the batch.
  const isNew = new Map<Node, boolean>()
  const arrived = (node: Node | null): boolean =>
    !!node && (isNew.get(node) ?? arrived(node.parentNode))
  for (const { removedNodes, addedNodes, target } of records) {
    for (const node of removedNodes) isNew.set(node, isNew.get(node) ?? arrived(target))
    for (const node of addedNodes) isNew.set(node, isNew.get(node) ?? true)
  }
  return [...isNew.keys()].filter(
    (node): node is Element =>
      node.nodeType === Node.ELEMENT_NODE && arrived(node) && !arrived(node.parentNode),
  )
}
