import type { Selector } from './types.ts'

const STRINGS_AND_ESCAPES = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs
const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g

/** Siblings, pseudo-classes that look around the element, and syntax that the index cannot read. */
const CONTEXTUAL = /[+~|/&](?!=)|:(?!(not|is|where)\()/

const blank = (text: string): string => '\0'.repeat(text.length)

/** Blanks out quotes, escapes and brackets, and leaves every other character at its index. */
function outline(selector: string): string {
  let text = selector.replace(STRINGS_AND_ESCAPES, blank)
  while (text !== (text = text.replace(BRACKETS, blank)));
  return text
}

export function splitList(list: string): string[] {
  let start = 0
  return outline(list)
    .split(',')
    .map(({ length }) => list.slice(start, (start += length + 1) - 1).trim())
}

export function joinChain(selector: Selector): string {
  if (typeof selector === 'string') return selector
  // An empty link empties the whole chain, which the browser then refuses as a selector.
  const extend = (heads: string[], tails: string[]): string[] =>
    heads.flatMap((head) => tails.map((tail) => head && tail && `${head} ${tail}`))
  const [first = [], ...rest] = selector.map(splitList)
  return rest.reduce(extend, first).join(', ')
}

/** What has to be watched to keep a selector live. All names are in lower case but `attributes`. */
export interface Clues {
  /** Each match has one of these as its tag, id, class or attribute name. `*` stands for any. */
  keys: string[]
  classes: string[]
  attributes: string[]
}

/** Gives nothing for a selector that depends on more than an element and its ancestors. */
export function cluesOf(selector: string): Clues | undefined {
  const text = selector.replace(STRINGS_AND_ESCAPES, '')
  const isUnclosed = /[(["']/.test(outline(selector))
  if (isUnclosed || selector.includes('\\') || CONTEXTUAL.test(text)) return
  const attributes = text.match(/(?<=\[\s*)[^\s\]=~|^$*]+/g) ?? []
  const classes = text.toLowerCase().match(/(?<=\.)[^\s.#:,>[()]+/g) ?? []
  return {
    keys: splitList(text.toLowerCase()).map(keyOf),
    classes,
    attributes: text.includes('#') ? [...attributes, 'id'] : attributes,
  }
}

/** The last name of the last compound: `b` for `#a > li.b:not(.c)`. */
function keyOf(selector: string): string {
  const attributesAsClasses = selector.replace(/\[\s*([^\s\]=~|^$*]+)[^\]]*\]/g, '.$1')
  const names = outline(attributesAsClasses).replace(/:\w+\0+/g, '')
  return /[^\s.#>]+$/.exec(names)?.[0] ?? '*'
}
