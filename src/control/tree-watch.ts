// Notices what happens around controls: a move, which their carriers follow, and a change of `lang`.
import type { Cleanup } from '../dom/listen.ts'
import { members, membersAmong } from './registry.ts'

/** Covers every control's element. An editable always has `aria-multiline`. */
const CONTROLS = 'input,textarea,select,[aria-multiline]'

/** Weak, so that a removed component can be collected even if its controls were never destroyed. */
const roots = new Set<WeakRef<Document | ShadowRoot>>()

/** Brings the controls of the document and of every shadow root up to date. */
export function syncAll(): void {
  for (const reference of roots) {
    const root = reference.deref()
    if (!root) roots.delete(reference)
    for (const member of membersAmong(root?.querySelectorAll(CONTROLS) ?? [])) member.sync()
  }
}

function onChanges(records: MutationRecord[]): void {
  // A `lang` reaches into shadow roots, which no query from its element would find.
  if (records.some(({ attributeName }) => attributeName)) syncAll()
  const touched: Node[] = []
  for (const { addedNodes, removedNodes } of records) {
    for (const node of removedNodes) if (members.has(node)) touched.push(node)
    for (const node of addedNodes) {
      if (members.has(node)) touched.push(node)
      else if (node instanceof Element && node.firstElementChild)
        for (const control of node.querySelectorAll(CONTROLS)) touched.push(control)
    }
  }
  for (const member of membersAmong(touched)) member.sync()
}

export function watchTree(root: Document | ShadowRoot): Cleanup {
  const observer = new MutationObserver(onChanges)
  const reference = new WeakRef(root)
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['lang'] })
  roots.add(reference)
  return () => {
    observer.disconnect()
    roots.delete(reference)
  }
}
