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

/** For `form`: an id that nothing has. An empty one would do, but scripts make a selector of it. */
export const NO_FORM = 'graft-no-form'

/**
 * It belongs to no form, and so submits none. `type="button"` would do that too, but resets style that
 * attribute with the weight of a class, which the kit's rules must not outdo.
 */
export const createButton = (
  attributes: Record<string, string>,
  ...children: string[]
): HTMLButtonElement => create('button', { form: NO_FORM, ...attributes }, ...children)

export const isFocused = (element: Element): boolean =>
  (element.getRootNode() as Document).activeElement === element

/** Unlike `:focus-within`, it holds in a background tab. */
export const hasFocusWithin = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement)

/** Sets an attribute, or with `null` removes it. An equal value is left alone, and wakes no observer. */
export function setAttribute(element: Element, name: string, value: string | null): void {
  if (element.getAttribute(name) === value) return
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
}

export function copyAttribute(from: Element, to: Element, name: string): void {
  setAttribute(to, name, from.getAttribute(name))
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
