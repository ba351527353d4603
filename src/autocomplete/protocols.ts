// The ways of asking a server for a list.
import { parseHtml, readText } from '../dom/read-html.ts'
import {
  answerError,
  isRecord,
  pageOf,
  type Page,
  type SourceRequest,
  type Suggestion,
} from './source.ts'

type Protocol = (url: URL, query: string, request: SourceRequest, page: number) => Promise<Page>

/** An entry of Select2's `results`: an option, or with `children` a group. */
interface Result {
  id?: unknown
  text?: unknown
  disabled?: unknown
  children?: unknown
}

const SELECT2_SHAPE = '{ results: [{ id, text }] }'

async function get(url: URL, parameters: object, init: RequestInit): Promise<string> {
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value)
  const response = await fetch(url, init)
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  return (await readText(response)).text.trim()
}

/** Anything but one list, such as a login page, gives nothing. */
function recordsIn({ children: [list, other] }: HTMLElement): unknown {
  if (other || list?.localName !== 'ul') return
  return [...list.children].map((item) => [
    item.getAttribute('data-id'),
    item.textContent.replace(/[ \t\n]+/g, ' ').trim(),
  ])
}

const summary: Protocol = async (url, startsWith, { limit, offset, signal }) => {
  const headers = { Accept: 'application/json, text/html;q=0.9' }
  const text = await get(url, { startsWith, limit, offset }, { signal, headers })
  return pageOf(text[0] === '<' ? recordsIn(parseHtml(text).body) : JSON.parse(text))
}

function suggestionsIn(results: unknown, group?: string, isInDisabled = false): Suggestion[] {
  if (!Array.isArray(results)) throw answerError(SELECT2_SHAPE)
  return results.flatMap((result: Result | null) => {
    const { id, text, disabled, children } = result ?? {}
    const isDisabled = isInDisabled || !!disabled
    const isEmptyGroup = id === undefined || id === null
    if (Array.isArray(children) && (children.length || isEmptyGroup))
      return suggestionsIn(children, `${text ?? ''}`, isDisabled)
    if (!isRecord([id, text])) throw answerError(SELECT2_SHAPE)
    // Some servers lead with a blank entry, as a select does.
    return id === '' ? [] : { id: `${id}`, label: `${text}`, group, isDisabled }
  })
}

const select2: Protocol = async (url, term, { signal }, page) => {
  const headers: Record<string, string> = { Accept: 'application/json' }
  // Servers written for Select2 may look for the header that jQuery sends to its own origin.
  if (url.origin === location.origin) headers['X-Requested-With'] = 'XMLHttpRequest'
  const text = await get(url, { term, page }, { signal, headers })
  const answer = text[0] === '{' ? JSON.parse(text) : {}
  return { choices: suggestionsIn(answer.results), hasMore: !!answer.pagination?.more }
}

const PROTOCOLS = { summary, select2 }

export const askServer = (
  protocol: keyof typeof PROTOCOLS,
  ...request: Parameters<Protocol>
): Promise<Page> => PROTOCOLS[protocol](...request)
