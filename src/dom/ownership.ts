// A framework keeps its own record of the nodes that it rendered, and fails if one is moved or removed.
import { sharedByElement, sharedState } from './shared-state.ts'

/** React and Angular mark each element. */
const NODE_MARK = /^(__reactFiber\$|__ngContext__)/
/** Vue and Lit mark what they render into. */
const ROOT_MARKS = ['__vue_app__', '_$litPart$']
/** Svelte, and Vue's Teleport, leave only an empty node behind theirs. */
const ANCHOR_COMMENT = /^(|\]|v-if|teleport anchor)$/

/** What the kit has put among a framework's nodes, and so may take away again. */
export const kitNodes = /* @__PURE__ */ sharedState('kitNodes', () => new WeakSet<Node>())

/** The roots of `register(root)`. An element that leaves one loses its behaviour. */
export const partialRoots = /* @__PURE__ */ sharedState('partialRoots', () => new WeakSet<Node>())

function isAnchor(node: Node | null): boolean {
  if (node instanceof Comment) return ANCHOR_COMMENT.test(node.data)
  return node instanceof Text && !node.data
}

function isInRenderedTree(node: Node): boolean {
  const parent = node.parentNode
  if (!parent) return false
  if (isAnchor(node.nextSibling) || ROOT_MARKS.some((mark) => mark in parent)) return true
  // An anchor at the end of the body says nothing about all else that is there.
  if (parent !== document.body && isAnchor(parent.lastChild)) return true
  return isInRenderedTree(parent)
}

/** Whether a framework has rendered a node. `data-graft-owned` says so for one that leaves no marks. */
export function isOwned(node: Node): boolean {
  if (kitNodes().has(node)) return false
  const element = node instanceof Element ? node : node.parentElement
  return (
    !!element?.closest('[data-graft-owned]') ||
    Object.keys(node).some((key) => NODE_MARK.test(key)) ||
    isInRenderedTree(node)
  )
}

/** By element: the attributes that a rule has given it, and not its author. */
export const ruledAttributes =
  /* @__PURE__ */ sharedByElement<Map<string, { value: string; selector: string }>>(
    'ruledAttributes',
  )
