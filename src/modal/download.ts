import { create } from '../dom/elements.ts'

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
