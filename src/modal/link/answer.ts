import { isContent } from '../../dom/elements.ts'
import { noticesIn } from '../../dom/notice-items.ts'
import { parseHtml, readText } from '../../dom/read-html.ts'
import { hasForeignMarks } from '../container/foreign.ts'
import { percentDecode, send } from './request.ts'

const URL_ATTRIBUTES = {
  href: 'a,area,link',
  action: 'form',
  formaction: 'button,input',
  src: 'img,input,iframe,video,audio,source,track',
  poster: 'video',
}

/** A response, read. Only an HTML answer has a page. */
export interface Answer {
  response: Response
  encoding: string
  /** The items of its notification lists. */
  notices: Element[]
  page?: Document
  /** What it has to show in a modal, if that is anything. */
  nodes?: Node[]
}

export async function readAnswer(response: Response, hash = ''): Promise<Answer> {
  const type = response.headers.get('Content-Type') ?? ''
  // A JSON answer or an uploaded file can hold anybody's markup.
  const isDownload = /^\s*attachment/i.test(response.headers.get('Content-Disposition') ?? '')
  if (!/^\s*text\/html\b/i.test(type) || isDownload)
    return { response, encoding: 'utf-8', notices: [] }

  const { text, encoding } = await readText(response)
  const page = parseHtml(text)
  // The parser reads <noscript> as if script were off, so its controls would be submitted.
  for (const element of page.querySelectorAll('noscript')) element.remove()
  const nodes = pickContent(page, hash)
  resolveUrls(page, response.url)
  const notices = noticesIn(page).filter((item) => [...item.childNodes].some(isContent))
  return { response, encoding, notices, page, nodes: nodes.some(isContent) ? nodes : undefined }
}

function pickContent(page: Document, hash: string): Node[] {
  const modal = page.getElementById('modal')
  const modalContent = modal && !hasForeignMarks(modal) ? [...modal.childNodes] : []
  const named =
    page.getElementById(hash.slice(1)) ?? page.getElementById(percentDecode(hash.slice(1)))
  if (modalContent.some(isContent) && (!named || named.contains(modal))) return modalContent
  // A layout's empty #modal would open a second modal inside this one.
  if (named !== modal) modal?.remove()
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

export async function fetchAnswer(url: URL): Promise<Answer | undefined> {
  const response = await send(url)
  return response && readAnswer(response, url.hash)
}
