// The words of a server's page, and which of them are messages. A message is what one load of a page has and
// another lacks, whatever its markup.
import { create } from '../../dom/elements.ts'
import { LOOSE } from '../../dom/notices.ts'

/** A run of text, such as a paragraph. */
export interface Passage {
  text: string
  nodes: Text[]
  /** What holds it. */
  element: Element
  /** What its markup calls it. That is a hint: it never hides a passage. */
  marks: { isMessage: boolean; isError: boolean; isSuccess: boolean; level: Message['level'] }
}

const named = (words: string): string =>
  words.replace(/\w+/g, '[class*=$& i],[id*=$& i]').replace(/\] \[/g, '],[')

const ERRORS = `[data-level=error],${named('error danger')}`
const NAMED_SUCCESSES = '[data-level=success],[class*=success]'
const SUCCESSES = `${NAMED_SUCCESSES},.notice,#notice`
const MESSAGES = `[role=alert],[role=status],${named('alert flash message notice warn')},${ERRORS},${SUCCESSES}`

const UNSPOKEN =
  'script,style,template,textarea,select,datalist,button,svg,[hidden],[style*="display:none"],[style*="display: none"]'
const INLINE = 'a,abbr,b,bdi,code,em,font,i,kbd,mark,q,s,small,span,strong,sub,sup,time,u'
const FURNITURE = 'nav,footer,aside,td,th,label,a'

/** Longer than a message is, and short enough for a toast. */
const LONGEST_MESSAGE = 600

/** A form's control of this name would hide the form's own method. */
const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector)

const hasOwnWords = (element: Element): boolean =>
  [...element.childNodes].some((node) => node.nodeName === '#text' && node.textContent!.trim())

function holderOf(element: Element): Element {
  const parent = element.parentElement
  const isPartOfLine = parent && matches(element, INLINE) && !matches(element, MESSAGES)
  return isPartOfLine && hasOwnWords(parent) ? holderOf(parent) : element
}

/** What is called both an error and a success is shown as neither. */
function levelOf(isIn: (selector: string) => boolean): Message['level'] {
  if (isIn(ERRORS)) return isIn(NAMED_SUCCESSES) ? undefined : 'error'
  return isIn(SUCCESSES) ? 'success' : undefined
}

function passageOf(element: Element, nodes: Text[]): Passage {
  const text = nodes
    .map(({ data, previousSibling }) => (previousSibling?.nodeName === 'BR' ? ` ${data}` : data))
    .join('')
  // Looked up when first needed, since most of a page's passages are no news.
  let marks: Passage['marks'] | undefined
  const ancestry = ancestryOf(element)
  const isIn = (selector: string): boolean => ancestry.some((one) => matches(one, selector))
  return {
    text: text.replace(/\s+/g, ' ').trim(),
    nodes,
    element,
    get marks() {
      return (marks ??= {
        isMessage: isIn(MESSAGES),
        isError: isIn(ERRORS),
        isSuccess: isIn(SUCCESSES),
        level: levelOf(isIn),
      })
    },
  }
}

/** Noted at once, since the content moves into the modal. */
const ancestryOf = (element: Element | null): Element[] =>
  element ? [element, ...ancestryOf(element.parentElement)] : []

export function passagesIn(root: Element | undefined, skipped = UNSPOKEN): Passage[] {
  const byHolder = new Map<Element, Text[]>()
  function gather(element: Element): void {
    let holder: Element | undefined
    for (const node of element.childNodes) {
      if (node.nodeType === Node.TEXT_NODE) {
        holder ??= holderOf(element)
        if (byHolder.has(holder)) byHolder.get(holder)!.push(node as Text)
        else if (node.textContent!.trim()) byHolder.set(holder, [node as Text])
      } else if (node.nodeType === Node.ELEMENT_NODE && !matches(node as Element, skipped))
        gather(node as Element)
    }
  }
  if (root) gather(root)
  return [...byHolder].map(([element, nodes]) => passageOf(element, nodes))
}

/** The layout's words, for a form that came without it. */
export const passagesBehind = (): Passage[] =>
  passagesIn(document.body, `${UNSPOKEN},dialog,.graft-notifications,.graft-announcer`)

export function newIn(passages: Passage[], others: Passage[]): Passage[] {
  const known = new Set(others.map(({ text }) => text))
  return passages.filter(({ text }) => !known.has(text))
}

const placeOf = ({ element }: Passage): string =>
  `${[element, element.parentElement].map((one) => [one?.localName, one?.id, one?.className])}`

/** What a later load of the same page lacks. A text that is another on each load, such as the time, is no message. */
export function goneFrom(later: Passage[], passages: Passage[]): Passage[] {
  const changing = new Set(newIn(later, passages).map(placeOf))
  return newIn(passages, later).filter((one) => one.marks.isMessage || !changing.has(placeOf(one)))
}

/** Of what is new on another page than before, the part that is worth telling. */
export function likelyMessages(passages: Passage[]): Passage[] {
  const marked = passages.filter(({ marks }) => marks.isMessage)
  return marked[0] ? marked : passages.filter(({ element }) => !element.closest(FURNITURE))
}

export const outside = (parts: Node[], passages: Passage[]): Passage[] =>
  passages.filter(({ nodes }) => !parts.some((part) => part.contains(nodes[0]!)))

/** What is marked as a message beside a part of its page. A mark on what holds the part too, such as the body, is none. */
export function messagesBeside(parts: Node[], passages: Passage[]): Passage[] {
  return outside(parts, passages).filter(({ element }) => {
    const marked = element.closest(MESSAGES)
    return marked && !marked.contains(parts[0]!) && !element.closest(FURNITURE)
  })
}

export function cut(text: string, length: number): string {
  const letters = [...text]
  return letters.length > length ? `${letters.slice(0, length).join('').trimEnd()}…` : text
}

export interface Message {
  text: string
  level?: 'error' | 'success'
}

/** Passages of one level make one message. */
export function messagesOf(passages: Passage[]): Message[] {
  const byLevel = new Map<Message['level'], string[]>()
  for (const { text, marks } of passages) {
    const { level } = marks
    byLevel.set(level, [...(byLevel.get(level) ?? []), text])
  }
  return [...byLevel].map(([level, texts]) => ({
    level,
    text: cut([...new Set(texts)].join(' '), LONGEST_MESSAGE),
  }))
}

/** As an item for a notification list. */
export const itemOf = ({ text, level }: Message): Element =>
  create('li', { [LOOSE]: '', ...(level && { 'data-level': level }) }, text)
