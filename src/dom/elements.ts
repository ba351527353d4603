import type { Cleanup } from './listen.ts'

/** Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const name in attributes) element.setAttribute(name, attributes[name]!)
  element.append(...children)
  return element
}

/** Marks an element that means nothing in a cached copy of the page, and is removed from one. */
export function transient<E extends Element>(element: E): E {
  element.setAttribute('data-graft-transient', '')
  return Object.assign(element, { graftTransient: true })
}

/** Sets an attribute that the author did not set. The cleanup takes it away again. */
export function lendAttribute(element: Element, name: string, value: string): Cleanup | undefined {
  if (element.hasAttribute(name)) return
  element.setAttribute(name, value)
  return () => element.removeAttribute(name)
}

/** Random, since a counter would collide with the ids in a cached copy of the page. */
export function uniqueId(): string {
  return `graft-${Math.random().toString(36).slice(2)}`
}

/** Whether a node is visible text or an element: not a comment, white space or script. */
export function isContent(node: Node): boolean {
  if (node instanceof Element) return !/^(template|script|style|link)$/.test(node.localName)
  return node instanceof Text && !!node.data.trim()
}
