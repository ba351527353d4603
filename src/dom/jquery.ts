import type { Cleanup } from './listen.ts'

type Listener = (event: Event) => void
type JQuery = (root: Node) => Record<'on' | 'off', (type: string, hear: Listener) => void>

/** Select2 and other plug-ins fire their events through jQuery alone. */
export function listenThroughJQuery(root: Node, type: string, hear: Listener): Cleanup {
  const wrapped = (globalThis as { jQuery?: JQuery }).jQuery?.(root)
  wrapped?.on(type, hear)
  return () => wrapped?.off(type, hear)
}
