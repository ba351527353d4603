// An answer that is no page, which `fetch` has taken from the browser.
import { create } from '../../dom/elements.ts'
import { visit } from './page-behind.ts'

/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000

/** What a server answers a script with. */
const TEXTS = /^$|^text\/plain$|[/+.]html$|[/+]json$|\/(javascript|xml)$/
const VIEWABLE = /^(image|video|audio)\/|\/(pdf|xhtml\+xml)$/

export const typeOf = ({ headers }: Response): string =>
  (headers.get('Content-Type') ?? '').split(';')[0]!.trim().toLowerCase()

const dispositionOf = ({ headers }: Response): string => headers.get('Content-Disposition') ?? ''

const isAttachment = (response: Response): boolean =>
  /^\s*attachment/i.test(dispositionOf(response))

export function isFile(response: Response): boolean {
  const isEmpty = response.status === 204 || response.headers.get('Content-Length') === '0'
  return response.ok && (isAttachment(response) || !(isEmpty || TEXTS.test(typeOf(response))))
}

/** `bytes` has one character for each byte, as a header does. Bytes that are not in the encoding are left. */
function decode(bytes: string, encoding = 'utf-8'): string {
  try {
    const codes = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))
    return new TextDecoder(encoding, { fatal: true }).decode(codes)
  } catch {
    return bytes
  }
}

const unescape = (text: string, escapes = /%([\da-f]{2})/gi): string =>
  text.replace(escapes, (_, code) => String.fromCharCode(parseInt(code, 16)))

/** Mail's spelling, which older servers use: `=?UTF-8?B?…?=`. */
function decodeWord(_: string, encoding: string, kind: string, text: string): string {
  const isBase64 = /b/i.test(kind) && /^([\w+/]{4})*([\w+/]{2}==|[\w+/]{3}=)?$/.test(text)
  const bytes = isBase64 ? atob(text) : unescape(text.replaceAll('_', ' '), /=([\da-f]{2})/gi)
  return decode(bytes, encoding)
}

function nameOf(response: Response): string {
  const disposition = dispositionOf(response)
  const [, encoding, extended] = /filename\*\s*=\s*([\w-]+)'[^']*'([^;]+)/i.exec(disposition) ?? []
  if (extended) return decode(unescape(extended.trim()), encoding)
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]*))/i.exec(disposition) ?? []
  const name =
    quoted?.replace(/\\(.)/g, '$1') ||
    bare?.trim() ||
    new URL(response.url).pathname.split('/').pop()!
  return decode(unescape(name)).replace(
    /=\?([\w-]+)\?([bq])\?([^?]*)\?=(\s+(?==\?))?/gi,
    decodeWord,
  )
}

/** The browser shows what it can. What a post has brought cannot be asked for again, and so is saved. */
export async function giveFile(response: Response, isPost: boolean): Promise<void> {
  if (!isPost && !isAttachment(response) && VIEWABLE.test(typeOf(response)))
    return visit(response.url)
  const href = URL.createObjectURL(await response.clone().blob())
  create('a', { href, download: nameOf(response) }).click()
  setTimeout(URL.revokeObjectURL, KEEP_MS, href)
}
