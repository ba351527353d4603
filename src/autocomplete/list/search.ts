import type { PageSource, Suggestion } from '../source.ts'

const TIMEOUT_MS = 15_000
/** No label is this long, and servers refuse a long URL. */
const LONGEST_QUERY = 1000
/** A server may choose the length of its pages, but one that sends more than this has ignored the limit. */
const LONGEST_PAGE = 200

/** The results for one query. Each query gets its own, so a late answer has nowhere to go. */
export interface Search {
  query: string
  /** Those that are to be drawn so far. */
  choices: Suggestion[]
  /** All that the source has given. */
  known: Suggestion[]
  hasMore: boolean
  /** Whether the source has given all that it has. */
  isComplete: boolean
  /** The last row, which offers to create a record. */
  offer?: Suggestion
  /** A `short` search asks for nothing, since its query has too few characters. */
  status: 'loading' | 'ready' | 'failed' | 'short'
  error?: unknown
  /** Asks for the next page now, unless it is on its way. */
  askNext(): Promise<void>
  cancel(): void
}

/** A record may be in two groups, such as "Recent" and "All". */
const keyOf = ({ id, group = '', option }: Suggestion): unknown => option ?? `${id}\0${group}`

export const rowsOf = ({ choices, offer }: Search): Suggestion[] =>
  offer ? [...choices, offer] : choices

export const shortSearch = (query: string): Search => ({
  query,
  choices: [],
  known: [],
  hasMore: false,
  isComplete: false,
  status: 'short',
  async askNext() {},
  cancel() {},
})

export function startSearch(
  source: PageSource,
  query: string,
  limit: number,
  delay: number,
  onChange: () => void,
): Search {
  const controller = new AbortController()
  const seen = new Set<unknown>()
  let offset = 0
  let page = 1
  let isAsking = false
  let timer = setTimeout(askNext, delay)

  function revealPage(): void {
    const { known, choices } = search
    const isFlood = known.length - choices.length > Math.max(limit, LONGEST_PAGE)
    search.choices = isFlood ? known.slice(0, choices.length + limit) : known
    search.hasMore = isFlood || !search.isComplete
    search.status = 'ready'
  }

  async function askNext(): Promise<void> {
    const { signal } = controller
    if (isAsking || signal.aborted || !(search.hasMore || search.status !== 'ready')) return
    if (search.choices.length < search.known.length) {
      revealPage()
      return onChange()
    }
    clearTimeout(timer)
    isAsking = true
    search.status = 'loading'
    onChange()
    try {
      const late = new Promise<never>(
        (_, reject) => (timer = setTimeout(reject, TIMEOUT_MS, new Error('there was no answer'))),
      )
      const answer =
        query.length > LONGEST_QUERY
          ? { choices: [], hasMore: false }
          : source(query, { limit, offset, signal }, page)
      const { choices, hasMore } = await Promise.race([answer, late])
      // A record that was added in the meantime shifts the pages.
      const fresh = choices.filter((choice) => !seen.has(keyOf(choice)))
      for (const choice of fresh) seen.add(keyOf(choice))
      offset += choices.length
      page++
      search.known = search.known.concat(fresh)
      search.isComplete = !hasMore || !fresh[0]
      revealPage()
    } catch (error) {
      search.error = error
      search.status = 'failed'
    }
    clearTimeout(timer)
    isAsking = false
    if (!signal.aborted) onChange()
  }

  const search: Search = {
    query,
    choices: [],
    known: [],
    hasMore: false,
    isComplete: false,
    status: 'loading',
    askNext,
    cancel() {
      clearTimeout(timer)
      controller.abort()
    },
  }
  return search
}

/** The first pages of an answer, with no list to show them. A failure gives nothing. */
export async function recordsFor(
  source: PageSource,
  query: string,
  limit: number,
  isEnough: (search: Search, pages: number) => boolean = () => true,
): Promise<Search | undefined> {
  const search = startSearch(source, query, limit, 0, () => {})
  for (let pages = 1; ; pages++) {
    // Nothing is drawn, so nothing has to be held back.
    search.choices = search.known
    await search.askNext()
    if (search.status === 'failed') return undefined
    if (search.isComplete || isEnough(search, pages)) return search
  }
}
