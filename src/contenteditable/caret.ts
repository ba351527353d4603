// Between a selection and offsets in the text.
import { isFocused } from '../dom/elements.ts'
import { isBreak, readText } from './content.ts'

export type Span = [start: number, end: number]

/** A code point that is never a character. */
const MARK = '\uffff'

function lengthOf(node: Node): number {
  if (node instanceof Text) return node.length
  if (isBreak(node)) return 1
  return node instanceof Comment ? 0 : node.textContent!.length
}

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
  const start = at(range?.startContainer, range?.startOffset ?? 0)
  return [start, range?.collapsed ? start : at(range?.endContainer, range?.endOffset ?? 0)]
}

/** The selection in markup that is not flat, found by reading the text with a mark at each end. */
export function spanInMarkup(element: Element, length: number): Span {
  const range = selectedRange(element)
  const at = (node: Node | undefined, offset = 0): number => {
    if (!node || !element.contains(node)) return length
    const point = new Range()
    const mark = new Text(MARK)
    point.setStart(node, offset)
    if (node instanceof Text) node.insertData(offset, MARK)
    else point.insertNode(mark)
    const index = readText(element).indexOf(MARK)
    if (node instanceof Text) node.deleteData(offset, 1)
    else mark.remove()
    return index < 0 ? length : Math.min(index, length)
  }
  const { startContainer, startOffset, endContainer, endOffset } = range ?? {}
  return [at(startContainer, startOffset), at(endContainer, endOffset)]
}

export function select(element: Element, [start, end]: Span): void {
  if (isFocused(element))
    getSelection()!.setBaseAndExtent(...pointAt(element, start), ...pointAt(element, end))
}

/** Scrolls an offset into view, as the browser does after an edit of its own. */
export function reveal(element: Element, offset: number): void {
  const [node, index] = pointAt(element, offset)
  const range = new Range()
  range.setStart(node, index)
  // A collapsed range on an empty line has no box, but the break after it has.
  const isInside = index < (node instanceof Text ? node.length : node.childNodes.length)
  range.setEnd(node, isInside ? index + 1 : index)
  const page = document.scrollingElement
  for (
    let box: Element | null = element;
    box;
    box = box.parentElement ?? (box.getRootNode() as ShadowRoot).host
  ) {
    if (box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth) continue
    const caret = [...range.getClientRects()].pop()
    if (!caret) return
    const { top, left } = box === page ? { top: 0, left: 0 } : box.getBoundingClientRect()
    const overshoot = (start: number, size: number, room: number): number =>
      Math.min(start, Math.max(0, start + size - room))
    box.scrollBy({
      top: overshoot(caret.top - top - box.clientTop, caret.height, box.clientHeight),
      left: overshoot(caret.left - left - box.clientLeft, 1, box.clientWidth),
      behavior: 'instant',
    })
  }
}
