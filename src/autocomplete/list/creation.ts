// Whether a list may make a record for its text, and how that is going.
import { announce } from '../../dom/announce.ts'
import { message } from '../../dom/messages.ts'
import type { FormControl } from '../parents.ts'
import type { Rules } from '../rules.ts'
import type { Suggestion } from '../source.ts'
import { autocompleteWords } from '../words.ts'
import type { Search } from './search.ts'

interface List {
  /** The page's own element. */
  element: FormControl
  rules(): Rules
  /** Whether one of a select's own options has this value. */
  hasValue?(value: string): boolean
  /** For when a record has been made, and nobody can tell which it is. */
  showList(query: string): void
}

export interface Creation {
  /** Whether a record could be made for the text of a search. */
  isPossible(search: Search): boolean
  /** After a failure it gives nothing, and `news` says why. */
  make(text: string): Promise<Suggestion | undefined>
  /** What there is to say of a record that is being made, or could not be. */
  news(): string | undefined
  isPending(): boolean
  forget(): void
}

export function createCreation(input: HTMLInputElement, list: List): Creation {
  const { element, rules, hasValue, showList } = list
  let state: { news: string; isPending: boolean } | undefined

  function isPossible({ query, status, known }: Search): boolean {
    const { create, tools, source } = rules()
    if (!create || !tools.makeRecord || !query || status !== 'ready') return false
    // Posted as a value, the text "2" would name another record.
    const mayBeId =
      hasValue?.(query) || known.some(({ id }) => id === query) || (source && /^\d+$/.test(query))
    return !(create === true && mayBeId)
  }

  async function make(text: string): Promise<Suggestion | undefined> {
    const news = message(autocompleteWords, 'autocompleteCreating', input, { text })
    const current = { news, isPending: true }
    const earlier = state
    state = current
    try {
      const choice = await rules().tools.makeRecord!(text, { element, rules: rules(), showList })
      // Of a pasted list, one may fail and the next be made.
      if (state === current) state = earlier
      return choice
    } catch (error) {
      const reason = (error as Error)?.message ?? error ?? ''
      current.news = message(autocompleteWords, 'autocompleteCreateFailed', input, {
        text,
        reason,
      }).trim()
      current.isPending = false
      announce(current.news, input)
      return undefined
    }
  }

  return {
    isPossible,
    make,
    news: () => state?.news,
    isPending: () => !!state?.isPending,
    forget: () => (state = undefined),
  }
}
