/** Sends a modal's request. Redirects to another origin fail, so every answer is same-origin. */
export function send(url: URL | string, init: RequestInit = {}): Promise<Response> {
  return fetch(url, {
    ...init,
    mode: 'same-origin',
    // A cached fragment would be shown for the whole page on a later visit to the same URL.
    cache: 'no-store',
    headers: { Accept: 'text/html', 'Graft-Modal': '1' },
  })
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
