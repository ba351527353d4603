// Between an element's nodes and its plain text.

/** What the element's `white-space` keeps. */
export interface Spacing {
  keepsBreaks: boolean
  keepsSpaces: boolean
}

const NBSP = '\u00a0'
/** A tab would collapse too. This wide space does not, and Unicode text is normalised to be without it. */
const TAB_STAND_IN = '\u2001'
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

/** The characters that an element's markup shows. `collapsible` is the white space that becomes one space. */
function charactersIn(element: Element, collapsible?: RegExp): string {
  let text = ''
  let endsInBreak = false
  let isLineOver = false

  function add(part: string, isBreakTag = false): void {
    text += (isLineOver ? '\n' : '') + part
    isLineOver = false
    endsInBreak = isBreakTag
  }

  /** At the edge of a block, where a last `<br>` starts no line. */
  function endLine(): void {
    isLineOver ||= !!text
    if (endsInBreak) text = text.slice(0, -1)
    endsInBreak = false
  }

  function walk(parent: Node): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node instanceof Text) {
        const part = collapsible ? node.data.replace(collapsible, ' ') : node.data
        const isIndentation = collapsible && part === ' ' && (isLineOver || endsInBreak || !text)
        if (part && !isIndentation) add(part)
      } else if (isBreak(node)) add('\n', true)
      else if (node instanceof Element) {
        const { display } = getComputedStyle(node)
        const isBlock = /^(block|flex|grid|list|table)/.test(display)
        if (isBlock) endLine()
        if (display !== 'none') walk(node)
        if (isBlock) endLine()
      }
    }
  }

  walk(element)
  endLine()
  return text
}

/** The text as it is seen. */
export function readText(element: Element): string {
  const { keepsBreaks, keepsSpaces } = spacingOf(element)
  if (keepsSpaces) return charactersIn(element)
  const collapsed = charactersIn(element, keepsBreaks ? /[ \t]+/g : /[ \t\n]+/g).replace(
    / {2,}/g,
    ' ',
  )
  return withPlainSpaces(collapsed.replace(HIDDEN_SPACE, ''))
}

/** The text just after a native edit, in which a space counts even if the browser left it hidden. */
export function readEdited(element: Element, { keepsSpaces }: Spacing): string {
  return cleanText(charactersIn(element), keepsSpaces)
}

const withPlainSpaces = (text: string): string =>
  text.replaceAll(NBSP, ' ').replaceAll(TAB_STAND_IN, '\t')

export function cleanText(text: string, keepsSpaces: boolean): string {
  const lines = text.replace(/\r\n?/g, '\n')
  return keepsSpaces ? lines : withPlainSpaces(lines)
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
    !['  ', ' \n', '\n ', '\t'].some((hidden) => framed.includes(hidden)) &&
    withPlainSpaces(raw) === text
  )
}

/** Makes the nodes show a text, and keeps those at either end that already do. */
export function writeText(
  element: Element,
  text: string,
  { keepsBreaks, keepsSpaces }: Spacing,
): void {
  const visible = keepsSpaces
    ? text
    : text.replace(HIDDEN_SPACE, NBSP).replaceAll('\t', TAB_STAND_IN)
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
