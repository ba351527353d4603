import { isContent } from '../dom/elements.ts'
import { percentDecode } from './download.ts'

interface HtmlPolicy {
  createHTML(html: string): string
}

interface TrustedTypesHost {
  trustedTypes?: { createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy }
}

const URL_ATTRIBUTES = {
  href: 'a,area,link',
  action: 'form',
  formaction: 'button,input',
  src: 'img,input,iframe,video,audio,source,track',
  poster: 'video',
}

// Private to this file, which gives it nothing but same-origin HTML answers.
let policy: HtmlPolicy | undefined

/** What an answer has to show in a modal, or nothing if it is empty or is not an HTML page. */
export async function readFragment(response: Response, hash = ''): Promise<Node[] | undefined> {
  const type = response.headers.get('Content-Type') ?? ''
  // A JSON answer or an uploaded file can hold anybody's markup.
  const isDownload = /^\s*attachment/i.test(response.headers.get('Content-Disposition') ?? '')
  if (!/^\s*text\/html\b/i.test(type) || isDownload) return

  const page = parse(decode(await response.arrayBuffer(), type))
  // The parser reads <noscript> as if script were off, so its controls would be submitted.
  for (const element of page.querySelectorAll('noscript')) element.remove()
  const nodes = pickContent(page, hash)
  resolveUrls(page, response.url)
  return nodes.some(isContent) ? nodes : undefined
}

/** `response.text()` knows only UTF-8. */
function decode(bytes: ArrayBuffer, contentType: string): string {
  const start = new TextDecoder('latin1').decode(bytes.slice(0, 1024))
  const byteOrderMark = { 'ï»': 'utf-8', ÿþ: 'utf-16le', þÿ: 'utf-16be' }[start.slice(0, 2)]
  const declared =
    /charset=["']?([\w-]+)/i.exec(contentType) ?? /<meta[^>]+charset=["']?([\w-]+)/i.exec(start)
  try {
    return new TextDecoder(byteOrderMark ?? declared?.[1]).decode(bytes)
  } catch {
    // An unknown label, such as "utf8mb4".
    return new TextDecoder().decode(bytes)
  }
}

function parse(html: string): Document {
  const rules: HtmlPolicy = { createHTML: (text) => text }
  policy ??= (globalThis as TrustedTypesHost).trustedTypes?.createPolicy('graft', rules) ?? rules
  // The parser would move a fragment's leading stylesheet into <head>.
  const page = /<(!doctype|html|head|body)[\s>]/i.test(html) ? html : `<body>${html}`
  return new DOMParser().parseFromString(policy.createHTML(page), 'text/html')
}

function pickContent(page: Document, hash: string): Node[] {
  const modal = page.getElementById('modal')
  const modalContent = [...(modal?.childNodes ?? [])]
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
