// The request that the browser would make for a form.
import { encodeLegacy } from './legacy-encoding.ts'

export interface Submission {
  url: URL
  method: 'GET' | 'POST'
  body?: BodyInit
  data: FormData
}

type Entry = [name: string, value: FormDataEntryValue]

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

/** The first encoding in `accept-charset` that exists, or else the page's. Nothing means UTF-8. */
function legacyEncodingOf(form: HTMLFormElement, pageEncoding: string): string | undefined {
  const labels = form.getAttribute('accept-charset')?.match(/[^\s,]+/g) ?? []
  for (const label of [...labels, pageEncoding]) {
    try {
      const { encoding } = new TextDecoder(label)
      return encoding.startsWith('utf') ? undefined : encoding
    } catch {
      // The label is unknown, so the next one is tried.
    }
  }
  return undefined
}

/** `TextDecoder` gives its names in lower case, and a browser sends the standard's spelling. */
function officialName(encoding: string): string {
  if (/^(windows|x-|mac|gb18030)/.test(encoding)) return encoding
  return { shift_jis: 'Shift_JIS', big5: 'Big5' }[encoding] ?? encoding.toUpperCase()
}

const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n')

const pairsOf = (entries: Entry[]): string[][] =>
  entries.map(([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map(withCrLf),
  )

function percentEncode(text: string, encoding: string): string {
  const bytes = Array.from(encodeLegacy(text, encoding), (byte) => String.fromCharCode(byte))
  const escape = (byte: string): string =>
    `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
  return bytes
    .join('')
    .replace(/[^\w*. -]/g, escape)
    .replaceAll(' ', '+')
}

function legacyMultipartOf(entries: Entry[], encoding: string): Blob {
  // A blob's type is in lower case, and so the boundary has to be.
  const boundary = `graft${crypto.getRandomValues(new Uint32Array(4)).join('')}`
  const encode = (text: string): BlobPart => encodeLegacy(text, encoding)
  const quote = (name: string): BlobPart[] => [
    '"',
    encode(name.replace(/["\r\n]/g, encodeURI)),
    '"',
  ]
  const parts = entries.flatMap(([name, value]): BlobPart[] => {
    const head = [
      `--${boundary}\r\nContent-Disposition: form-data; name=`,
      ...quote(withCrLf(name)),
    ]
    if (typeof value === 'string') return [...head, '\r\n\r\n', encode(withCrLf(value)), '\r\n']
    const type = `\r\nContent-Type: ${value.type || 'application/octet-stream'}\r\n\r\n`
    return [...head, '; filename=', ...quote(value.name), type, value, '\r\n']
  })
  return new Blob([...parts, `--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  })
}

/** `pageEncoding` is that of the page which the form came from. */
export function submissionOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  pageEncoding: string,
): Submission {
  const setting = settingsOf(form, submitter)
  const url = new URL(setting('action'), document.baseURI)
  const data = new FormData(form, submitter)
  const legacy = legacyEncodingOf(form, pageEncoding)
  if (legacy && data.get('_charset_') === 'UTF-8') data.set('_charset_', officialName(legacy))
  const pairs = pairsOf([...data])
  const query = legacy
    ? pairs.map((pair) => pair.map((part) => percentEncode(part, legacy)).join('=')).join('&')
    : new URLSearchParams(pairs)
  if (setting('method').toLowerCase() !== 'post') {
    url.search = `${query}`
    return { url, method: 'GET', data }
  }

  const post = (body: BodyInit): Submission => ({ url, method: 'POST', body, data })
  const type = setting('enctype').toLowerCase()
  if (type === 'multipart/form-data')
    return post(legacy ? legacyMultipartOf([...data], legacy) : data)
  if (type === 'text/plain') {
    const lines = pairs.map((pair) => `${pair.join('=')}\r\n`).join('')
    return post(legacy ? new Blob([encodeLegacy(lines, legacy)], { type }) : lines)
  }
  return post(
    legacy ? new Blob([`${query}`], { type: 'application/x-www-form-urlencoded' }) : query,
  )
}
