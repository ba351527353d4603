import { isContent } from '../../dom/elements.ts'
import { noticesIn } from '../../dom/notice-items.ts'
import { parseHtml, readText } from '../../dom/read-html.ts'
import { hasForeignMarks } from '../container/foreign.ts'
import { isFile, typeOf } from './files.ts'
import { cut, newIn, outside, passagesBehind, passagesIn, type Passage } from './passages.ts'
import { percentDecode, send } from './request.ts'
import type { LinkSettings } from './settings.ts'

const URL_ATTRIBUTES = {
  href: 'a,area,link',
  action: 'form',
  formaction: 'button,input',
  src: 'img,input,iframe,video,audio,source,track',
  poster: 'video',
}

/** About four lines. */
const LONGEST_REASON = 300

/** The address that a modal was opened with. Its fragment, or its link's selector, picks a part of each answer. */
export interface Source {
  url: URL
  settings?: LinkSettings
}

/** A response, read. Only an HTML answer has a page. */
export interface Answer {
  /** Its body can still be read. */
  response: Response
  encoding: string
  /** The items of its notification lists. */
  notices: Element[]
  /** All its other words. */
  passages: Passage[]
  page?: Document
  /** What it has to show in a modal, if that is anything. */
  nodes?: Node[]
  /** A body of plain text or JSON. It can hold anybody's markup. */
  text?: string
}

export async function readAnswer(response: Response, source?: Source): Promise<Answer> {
  const bare = { response, encoding: 'utf-8', notices: [], passages: [] }
  if (isFile(response)) return bare
  const { text, encoding } = await readText(response.clone())
  if (typeOf(response) !== 'text/html') return { ...bare, text }
  const page = parseHtml(text)
  // The parser reads <noscript> as if script were off, so its controls would be submitted.
  for (const element of page.querySelectorAll('noscript')) element.remove()
  const nodes = pickContent(page, source)
  resolveUrls(page, response.url)
  const notices = noticesIn(page).filter((item) => [...item.childNodes].some(isContent))
  const passages = outside(notices, passagesIn(page.body))
  const shown = nodes.some(isContent) ? nodes : undefined
  return { response, encoding, notices, passages, page, nodes: shown }
}

function pickContent(page: Document, { url, settings }: Partial<Source> = {}): Node[] {
  const hash = url?.hash ?? ''
  const modal = page.getElementById('modal')
  const modalContent = modal && !hasForeignMarks(modal) ? [...modal.childNodes] : []
  const named =
    (settings?.content ? page.querySelector(settings.content) : null) ??
    page.getElementById(hash.slice(1)) ??
    page.getElementById(percentDecode(hash.slice(1)))
  if (modalContent.some(isContent) && (!named || named.contains(modal))) return modalContent
  // A layout's empty #modal would open a second modal inside this one.
  if (named !== modal) modal?.remove()
  if (named?.contains(page.body)) return [...page.body.childNodes]
  return named && named !== modal
    ? [named]
    : [...(page.querySelector('main') ?? page.body).childNodes]
}

/** The content moves to a page with another URL, where relative ones would mean something else. */
function resolveUrls(page: Document, pageUrl: string): void {
  const base = new URL(page.querySelector('base[href]')?.getAttribute('href') ?? '', pageUrl)
  const resolve = (url: string): string => (URL.canParse(url, base) ? new URL(url, base).href : url)
  for (const form of page.forms) {
    if (!form.getAttribute('action')) form.setAttribute('action', pageUrl)
  }
  for (const [attribute, tags] of Object.entries(URL_ATTRIBUTES)) {
    for (const element of page.querySelectorAll(`:is(${tags})[${attribute}]:not([href^="#"])`)) {
      element.setAttribute(attribute, resolve(element.getAttribute(attribute)!))
    }
  }
  for (const image of page.querySelectorAll<HTMLImageElement>('[srcset]')) {
    image.srcset = image.srcset.replace(
      /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
      (_, url, descriptor) => resolve(url) + descriptor,
    )
  }
}

export async function fetchAnswer(source: Source): Promise<Answer | undefined> {
  const response = await send(source.url)
  return response && readAnswer(response, source).catch(() => undefined)
}

function stringsIn(json: string): string[] {
  const strings: string[] = []
  try {
    JSON.parse(json, (_, value) => typeof value === 'string' && strings.push(value))
  } catch {
    // What only claims to be JSON is plain text.
    return [json]
  }
  return strings
}

/** An error's own words, without those of the layout, which `known` has too. */
export function reasonIn(answer: Answer, known = passagesBehind()): string {
  const { response, text, passages, nodes = [] } = answer
  const fresh = newIn(passages, known).filter(({ element }) => !element.closest('nav,footer,a'))
  const apart = outside(nodes, fresh).filter(({ marks }) => !marks.isMessage)
  // The text is cut, so what is marked as a message goes first.
  const texts = fresh
    .filter((one) => !apart.includes(one))
    .sort((one, other) => Number(other.marks.isMessage) - Number(one.marks.isMessage))
    .map((one) => one.text)
  if (text) texts.push(...(typeOf(response).endsWith('json') ? stringsIn(text) : [text]))
  return cut(texts.join(' ').replace(/\s+/g, ' ').trim(), LONGEST_REASON)
}
