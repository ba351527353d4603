// Between a selection and offsets in the text.
import { isBreak } from './content.ts'

export type Span = [start: number, end: number]

const lengthOf = (node: Node): number =>
  isBreak(node) ? 1 : node.nodeType === Node.COMMENT_NODE ? 0 : node.textContent!.length

function offsetOf(element: Element, container: Node, offset: number): number {
  let total = container instanceof Text ? offset : 0
  let before =
    container instanceof Text ? container.previousSibling : container.childNodes[offset - 1]
  for (
    let parent = container instanceof Text ? container.parentNode! : container;
    ;
    parent = parent.parentNode!
  ) {
    for (; before; before = before.previousSibling) total += lengthOf(before)
    if (parent === element) return total
    before = parent.previousSibling
  }
}

function pointAt(element: Element, offset: number): [Node, number] {
  let index = 0
  for (let node = element.firstChild; node; node = node.nextSibling, index++) {
    const length = lengthOf(node)
    // Firefox draws a caret at the end of a text that ends in "\n" on the line before.
    if (
      node instanceof Text &&
      (offset < length || (offset === length && !node.data.endsWith('\n')))
    )
      return [node, offset]
    if (offset < length) break
    offset -= length
  }
  return [element, index]
}

function selectedRange(element: Element): AbstractRange | undefined {
  const root = element.getRootNode() as ShadowRoot & Partial<Pick<Document, 'getSelection'>>
  const selection = root.getSelection?.() ?? getSelection()!
  // Safari shows a selection inside a shadow root only through this method.
  if (!root.getSelection && selection.getComposedRanges)
    return selection.getComposedRanges({ shadowRoots: [root] })[0]
  return selection.rangeCount ? selection.getRangeAt(0) : undefined
}

/** The offsets of a range, by default the selection. One that is elsewhere counts as the end. */
export function spanOf(element: Element, length: number, range = selectedRange(element)): Span {
  const at = (node: Node | undefined, offset: number): number =>
    node && element.contains(node) ? Math.min(length, offsetOf(element, node, offset)) : length
  return [
    at(range?.startContainer, range?.startOffset ?? 0),
    at(range?.endContainer, range?.endOffset ?? 0),
  ]
}

export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Document).activeElement === element

export function select(element: Element, [start, end]: Span): void {
  if (hasFocus(element))
    getSelection()!.setBaseAndExtent(...pointAt(element, start), ...pointAt(element, end))
}

/** Scrolls an offset into view, as the browser does after an edit of its own. It may split a text node. */
export function reveal(element: Element, offset: number): void {
  const [node, index] = pointAt(element, offset)
  const range = new Range()
  range.setStart(node, index)
  if (index < (node instanceof Text ? node.length : node.childNodes.length))
    range.setEnd(node, index + 1)
  // jsdom has no layout.
  const box = [...(range.getClientRects?.() ?? [])].pop()
  const isHit = (y: number): boolean =>
    (element.getRootNode() as Document).elementFromPoint(box!.left, y) === element
  if (!element.scrollIntoView || (box && isHit(box.top + 1) && isHit(box.bottom - 1))) return
  const marker = document.createElement('span')
  marker.append('\u200b')
  range.insertNode(marker)
  marker.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
  marker.remove()
  element.normalize()
}
