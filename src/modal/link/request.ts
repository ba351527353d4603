import { create } from '../../dom/elements.ts'

/**
 * Sends a modal's request, and gives nothing if that fails. Redirects to another origin fail, so every
 * answer is same-origin.
 */
export function send(url: URL, init: RequestInit = {}): Promise<Response | undefined> {
  return fetch(url, {
    ...init,
    mode: 'same-origin',
    // A cached fragment would be shown for the whole page on a later visit to the same URL.
    cache: 'no-store',
    headers: { Accept: 'text/html', 'Graft-Modal': '1' },
  }).catch(() => undefined)
}

/** Where the server sends the visitor with `Graft-Location`. Only web addresses are followed. */
export function locationOf(response: Response): string | null {
  const header = response.headers.get('Graft-Location')
  if (!header || !response.ok) return null
  const url = new URL(header, response.url)
  if (!/^https?:$/.test(url.protocol))
    throw new Error(`Graft modal: Graft-Location "${header}" is not an http(s) URL`)
  return url.href
}

export function visit(url: string): void {
  const isFragmentOfThisPage =
    url.includes('#') && url.split('#')[0] === location.href.split('#')[0]
  location.assign(url)
  // That only scrolled, and the page is out of date.
  if (isFragmentOfThisPage) location.reload()
}

/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000

/** Hands an attachment to the browser, as a navigation would have. Says whether it was one. */
export async function saveAttachment(response: Response): Promise<boolean> {
  const disposition = response.headers.get('Content-Disposition') ?? ''
  if (!response.ok || !/^\s*attachment/i.test(disposition)) return false
  const encoded = /filename\*=[^']*'[^']*'([^;]+)/i.exec(disposition)?.[1]
  const plain = /filename=(?:"([^"]*)"|([^;]*))/i.exec(disposition)
  const download = encoded ? percentDecode(encoded) : (plain?.[1] ?? plain?.[2] ?? '')
  const href = URL.createObjectURL(await response.blob())
  create('a', { href, download }).click()
  setTimeout(URL.revokeObjectURL, KEEP_MS, href)
  return true
}

/** Unlike `decodeURIComponent`, it does not throw. */
export const percentDecode = (text: string): string =>
  new URLSearchParams(`=${text.replace(/[+&]/g, encodeURIComponent)}`).get('')!
