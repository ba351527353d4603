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

/** Unlike `decodeURIComponent`, it does not throw. */
export const percentDecode = (text: string): string =>
  new URLSearchParams(`=${text.replace(/[+&]/g, encodeURIComponent)}`).get('')!
