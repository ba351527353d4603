// Notices what happens around controls: a move, which their carriers follow, and a change of `lang`.
import type { Cleanup } from '../dom/listen.ts'
import { members, membersAmong } from './registry.ts'

/** Covers every control's element. An editable always has `aria-multiline`. */
const CONTROLS = 'input,textarea,select,[aria-multiline]'

interface Watch {
  observer: MutationObserver
  users: number
  /** Weak, so that a removed component can be collected even if its controls were never destroyed. */
  root: WeakRef<Document | ShadowRoot>
}

const watches = new WeakMap<Node, Watch>()
const roots = new Set<Watch['root']>()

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

/** However many controls ask, each document or shadow root gets one observer. */
export function watchTree(root: Document | ShadowRoot): Cleanup {
  let watch = watches.get(root)
  if (!watch) {
    watch = { observer: new MutationObserver(onChanges), users: 0, root: new WeakRef(root) }
    watch.observer.observe(root, { childList: true, subtree: true, attributeFilter: ['lang'] })
    watches.set(root, watch)
    roots.add(watch.root)
  }
  watch.users++
  return () => {
    if (--watch.users) return
    watch.observer.disconnect()
    watches.delete(root)
    roots.delete(watch.root)
  }
}
