import type { PageSource, Suggestion } from '../source.ts'

const TIMEOUT_MS = 15_000
/** No label is this long, and servers refuse a long URL. */
const LONGEST_QUERY = 1000

/** The results for one query. Each query gets its own, so a late answer has nowhere to go. */
export interface Search {
  query: string
  choices: Suggestion[]
  hasMore: boolean
  /** A `short` search asks for nothing, since its query has too few characters. */
  status: 'loading' | 'ready' | 'failed' | 'short'
  error?: unknown
  /** Asks for the next page now, unless it is on its way. */
  askNext(): Promise<void>
  cancel(): void
}

/** A record may be in two groups, such as "Recent" and "All". */
const keyOf = ({ id, group }: Suggestion): string => JSON.stringify([id, group])

export const shortSearch = (query: string): Search => ({
  query,
  choices: [],
  hasMore: false,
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
  const seen = new Set<string>()
  let offset = 0
  let page = 1
  let isAsking = false
  let timer = setTimeout(askNext, delay)

  async function askNext(): Promise<void> {
    const { signal } = controller
    if (isAsking || signal.aborted || !(search.hasMore || search.status !== 'ready')) return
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
      search.choices = search.choices.concat(fresh)
      search.hasMore = hasMore && !!fresh[0]
      search.status = 'ready'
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
    hasMore: false,
    status: 'loading',
    askNext,
    cancel() {
      clearTimeout(timer)
      controller.abort()
    },
  }
  return search
}

const tidy = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim()

/** The records with this text as their label. Case counts only if that tells them apart, or `isStrict`. */
export function labelled(
  choices: Suggestion[],
  text: string,
  isStrict: boolean,
  fold = (one: string) => one.toLowerCase(),
): Suggestion[] {
  const wanted = tidy(text)
  const alike = choices
    .filter(({ label }) => fold(tidy(label)) === fold(wanted))
    .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index)
  const exact = alike.filter(({ label }) => tidy(label) === wanted)
  return exact[0] || isStrict ? exact : alike
}
