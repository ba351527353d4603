import { matters, type Lookup } from './lookup.ts'

/** The roots of the subtrees that one batch of mutations touched. */
export interface Changes {
  /** May hold elements that no longer match. */
  left: Set<Element>
  /** May hold new matches. */
  entered: Set<Element>
  /** For each element that was put in or taken out: is it new, or was it there before the batch? */
  isNew: Map<Node, boolean>
}

/** Whether a node came in with this batch, by itself or inside an ancestor. */
export function arrived(isNew: Changes['isNew'], node: Node | null): boolean {
  return !!node && (isNew.get(node) ?? arrived(isNew, node.parentNode))
}

export function readChanges(records: MutationRecord[], lookup: Lookup): Changes {
  const left = new Set<Element>()
  const entered = new Set<Element>()
  const isNew = new Map<Node, boolean>()
  const note = (nodes: NodeList, subtrees: Set<Element>, wasAbsent: () => boolean): void => {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Element
      if (node.nodeType !== Node.ELEMENT_NODE) continue
      subtrees.add(node)
      if (!isNew.has(node)) isNew.set(node, wasAbsent())
    }
  }
  for (const record of records) {
    if (!record.attributeName) {
      note(record.removedNodes, left, () => arrived(isNew, record.target))
      note(record.addedNodes, entered, () => true)
    } else if (matters(lookup, record)) {
      left.add(record.target as Element)
      entered.add(record.target as Element)
    }
  }
  return { left, entered, isNew }
}
