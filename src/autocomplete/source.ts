import { parseHtml, readText } from '../dom/read-html.ts'

/** An id and its label. A last `[0, '...']` says that there is more. */
export type SummaryRecord = readonly [id: string | number | bigint, label: string]

export interface SourceRequest {
  limit: number
  offset: number
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal
}

export type Source = (
  startsWith: string,
  request: SourceRequest,
) => readonly SummaryRecord[] | Promise<readonly SummaryRecord[]>

export interface Choice {
  id: string
  label: string
}

export const MORE: SummaryRecord = [0, '...']

/** Asks a summary list over HTTP. The URL is read for each request, so the page may change it. */
export function urlSource(urlOf: () => string): Source {
  return async (startsWith, { limit, offset, signal }) => {
    const url = new URL(urlOf(), document.baseURI)
    for (const [name, value] of Object.entries({ startsWith, limit, offset }))
      url.searchParams.set(name, `${value}`)
    const response = await fetch(url, {
      signal,
      headers: { Accept: 'application/json, text/html;q=0.9' },
    })
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    const text = (await readText(response)).text.trim()
    return text[0] === '<' ? recordsIn(parseHtml(text).body) : JSON.parse(text)
  }
}

/** Anything but one list, such as a login page, gives nothing. */
function recordsIn({ children: [list, other] }: HTMLElement): unknown {
  if (other || list?.localName !== 'ul') return
  return [...list.children].map((item) => [
    item.getAttribute('data-id'),
    item.textContent.replace(/[ \t\n]+/g, ' ').trim(),
  ])
}

/** A number past 2^53 has lost digits by now, and would name another record. */
const isId = (id: unknown): boolean =>
  ['string', 'bigint'].includes(typeof id) || Number.isSafeInteger(id)

const isRecord = (record: unknown): boolean =>
  Array.isArray(record) && isId(record[0]) && ['string', 'number'].includes(typeof record[1])

export function pageOf(records: unknown): { choices: Choice[]; hasMore: boolean } {
  if (!Array.isArray(records) || !records.every(isRecord)) {
    throw new Error(
      'the answer is not a list of [id, label], with each id a string or a safe integer',
    )
  }
  const choices = records.map(([id, label]) => ({ id: `${id}`, label: `${label}` }))
  const last = choices.at(-1)
  const hasMore = last?.id === '0' && /^(\.{3}|…)$/.test(last.label)
  if (hasMore) choices.pop()
  return { choices, hasMore }
}
