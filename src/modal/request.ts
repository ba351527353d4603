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

export interface Submission {
  url: URL
  method: 'GET' | 'POST'
  body?: BodyInit
}

// Not form.action and the like: a control of the same name hides them.
const settingsOf =
  (form: HTMLFormElement, submitter: HTMLElement | null) =>
  (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? ''

/** Whether a submission would load a same-origin page into this window. */
export function isInPlace(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const setting = settingsOf(form, submitter)
  return (
    setting('method').toLowerCase() !== 'dialog' &&
    new URL(setting('action'), document.baseURI).origin === location.origin &&
    /^(_self)?$/i.test(setting('target'))
  )
}

/** The request that the browser would make. */
export function submissionOf(form: HTMLFormElement, submitter: HTMLElement | null): Submission {
  const setting = settingsOf(form, submitter)
  const url = new URL(setting('action'), document.baseURI)
  const method = setting('method').toLowerCase()
  const data = new FormData(form, submitter)
  const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n')
  const pairs = [...data].map(([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map(withCrLf),
  )
  const query = new URLSearchParams(pairs)
  if (method !== 'post') {
    url.search = `${query}`
    return { url, method: 'GET' }
  }
  const encoding = setting('enctype').toLowerCase()
  if (encoding === 'multipart/form-data') return { url, method: 'POST', body: data }
  const body =
    encoding === 'text/plain' ? pairs.map((pair) => `${pair.join('=')}\r\n`).join('') : query
  return { url, method: 'POST', body }
}
