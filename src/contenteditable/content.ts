// Between an element's nodes and its plain text.

/** What the element's `white-space` keeps. */
export interface Spacing {
  keepsBreaks: boolean
  keepsSpaces: boolean
}

const NBSP = /\u00a0/g
const BLOCK = /^(DIV|P|LI|TR|H\d|BLOCKQUOTE|PRE)$/
/** The spaces that a collapsing `white-space` would hide. */
const HIDDEN_SPACE = /(?<![^\n]) | (?![^ \n])/g

export function spacingOf(element: Element): Spacing {
  const { whiteSpace } = getComputedStyle(element)
  const keepsBreaks = /^(pre|break-spaces)/.test(whiteSpace)
  // Outside the page there is no style, and then nothing is thrown away.
  return {
    keepsBreaks,
    keepsSpaces: !element.isConnected || (keepsBreaks && whiteSpace !== 'pre-line'),
  }
}

export const isBreak = (node: Node | null | undefined): node is HTMLBRElement =>
  node instanceof HTMLBRElement

/** A last `<br>` starts no line, so it is never content. */
export function fillerOf(element: Element): HTMLBRElement | undefined {
  let last = element.lastChild
  while (last instanceof Text && !last.data) last = last.previousSibling
  return isBreak(last) ? last : undefined
}

/** The characters in a node. `newline` is what a line break in a text node stands for. */
function charactersIn(parent: Node, newline?: string): string {
  let text = ''
  let endsInBreak = false
  let isLineOver = false
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const isBlock = BLOCK.test(node.nodeName)
    const data = node.nodeType === Node.TEXT_NODE ? node.nodeValue! : undefined
    // The indentation between tags is not a line.
    if (newline && data && /^[ \t]*\n\s*$/.test(data) && (isLineOver || endsInBreak || !text))
      continue
    const part = isBreak(node)
      ? '\n'
      : data === undefined
        ? charactersIn(node, newline)
        : newline
          ? data.replace(/[ \t]*\n[ \t\n]*/g, newline)
          : data
    if (!part && !isBlock) continue
    if (isLineOver || (isBlock && text && !endsInBreak)) text += '\n'
    text += part
    endsInBreak = isBreak(node)
    isLineOver = isBlock
  }
  return endsInBreak ? text.slice(0, -1) : text
}

/** The text as it is seen. */
export function readText(
  element: Element,
  { keepsBreaks, keepsSpaces } = spacingOf(element),
): string {
  if (keepsSpaces) return charactersIn(element)
  return charactersIn(element, keepsBreaks ? undefined : ' ')
    .replace(/ {2,}/g, ' ')
    .replace(HIDDEN_SPACE, '')
    .replace(NBSP, ' ')
}

/** The text just after a native edit, in which a space counts even if the browser left it hidden. */
export function readEdited(element: Element, { keepsSpaces }: Spacing): string {
  return cleanText(charactersIn(element), keepsSpaces)
}

export function cleanText(text: string, keepsSpaces: boolean): string {
  const lines = text.replace(/\r\n?/g, '\n')
  return keepsSpaces ? lines : lines.replace(NBSP, ' ')
}

/** Whether the nodes are flat and show exactly this text, so that offsets in one hold in the other. */
export function shows(
  element: Element,
  text: string,
  { keepsBreaks, keepsSpaces }: Spacing,
): boolean {
  const filler = fillerOf(element)
  let raw = ''
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const data = node instanceof Text ? node.data : undefined
    if (data !== undefined && (keepsBreaks || !data.includes('\n'))) raw += data
    else if (node === filler) continue
    else if (!keepsBreaks && isBreak(node)) raw += '\n'
    else return false
  }
  if (!!filler !== text.endsWith('\n') || (!text && element.firstChild)) return false
  if (keepsSpaces) return raw === text
  const framed = `\n${raw}\n`
  return (
    !['  ', ' \n', '\n '].some((hidden) => framed.includes(hidden)) &&
    raw.replace(NBSP, ' ') === text
  )
}

/** Makes the nodes show a text, and keeps those at either end that already do. */
export function writeText(
  element: Element,
  text: string,
  { keepsBreaks, keepsSpaces }: Spacing,
): void {
  const visible = keepsSpaces ? text : text.replace(HIDDEN_SPACE, '\u00a0')
  // `null` is a <br>.
  const wanted: (string | null)[] = keepsBreaks
    ? [visible]
    : visible
        .split('\n')
        .flatMap((line) => [null, line])
        .slice(1)
  if (text.endsWith('\n')) wanted.push(null)
  const parts = wanted.filter((part) => part !== '')
  const nodes = [...element.childNodes]
  const fits = (node: Node, part: string | null): boolean =>
    part === null ? isBreak(node) : node instanceof Text && node.data === part

  let start = 0
  while (start < Math.min(nodes.length, parts.length) && fits(nodes[start]!, parts[start]!)) start++
  let next: Node | null = null
  while (start < Math.min(nodes.length, parts.length) && fits(nodes.at(-1)!, parts.at(-1)!)) {
    next = nodes.pop()!
    parts.pop()
  }
  const [node] = nodes.slice(start)
  const part = parts[start]
  if (node instanceof Text && part) {
    patch(node, part)
    start++
  }
  for (const old of nodes.slice(start)) old.remove()
  for (const fresh of parts.slice(start)) {
    element.insertBefore(fresh === null ? document.createElement('br') : new Text(fresh), next)
  }
}

/** Changes only the middle, so that the browser does not shape a long text anew. */
function patch(node: Text, text: string): void {
  const { data } = node
  const shortest = Math.min(data.length, text.length)
  let head = 0
  let tail = 0
  while (head < shortest && data[head] === text[head]) head++
  while (tail < shortest - head && data[data.length - 1 - tail] === text[text.length - 1 - tail])
    tail++
  node.replaceData(head, data.length - head - tail, text.slice(head, text.length - tail))
}
