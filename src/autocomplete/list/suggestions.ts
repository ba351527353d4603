import { lendAttribute } from '../../dom/additions.ts'
import { announce } from '../../dom/announce.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import type { Rules } from '../rules.ts'
import type { Choice, PageSource, Suggestion } from '../source.ts'
import { autocompleteWords } from '../words.ts'
import { handleKeys } from './keys.ts'
import { createPopup, type Marks } from './popup.ts'
import { labelled, shortSearch, startSearch, type Search } from './search.ts'

declare global {
  interface GlobalEventHandlersEventMap {
    /**
     * What the person did has changed the id. Both are `null` if there is none now. A multiple select
     * gives what was added, if anything, and all its `choices`.
     */
    'graft:autocomplete-change': CustomEvent<{
      id: string | null
      label: string | null
      choices?: Choice[]
    }>
    'graft-autocomplete-change': GlobalEventHandlersEventMap['graft:autocomplete-change']
  }
}

/** A select's own options, for when the rules name no source. */
export interface OwnOptions {
  source: PageSource
  /** What makes two texts the same label. */
  fold(text: string): string
}

/** What decides about the choice: the box for one, or the box for several. */
export interface Host {
  rules(): Rules
  own?: OwnOptions
  marks?: Marks
  /** The option that an arrow starts on. */
  chosen?(): Choice | undefined
  /** What to search for when the list opens. */
  firstQuery(): string
  /** `isLeaving` says that Tab took the option. */
  pick(choice: Suggestion, isLeaving?: boolean): void
  /** The person has finished with the text, by leaving or with this Enter. */
  commit(enter?: KeyboardEvent): void
  onAnswer(): void
}

export interface Suggestions {
  search(): Search | undefined
  /** Starts a search, or with no query ends it. */
  ask(query?: string, delay?: number): void
  /** Searches for a script's text, however short that is. */
  lookUp(query: string): void
  /** Asks again, since the source has changed. */
  refresh(): void
  /** The one record that a text names. If a namesake may be on the next page, that is loaded. */
  match(text: string): Suggestion | undefined
  /** Why a text that names no record is refused. */
  problem(): string
  isOpen(): boolean
  show(): void
  close(): void
  destroy: Cleanup
}

/** The count is told once the keys pause, so that it does not talk over them. */
const PAUSE_MS = 250

/** Gives an input its search, its list and their keys. */
export function createSuggestions(input: HTMLInputElement, host: Host): Suggestions {
  const { rules, own, marks } = host
  const popup = createPopup(input, (index) => pick(search!.choices[index]!), marks)
  let search: Search | undefined
  let announcement: ReturnType<typeof setTimeout> | undefined

  const say = (name: keyof typeof autocompleteWords, count = 0): string =>
    message(autocompleteWords, name, input, { count })

  function statusOf({ status, choices, hasMore }: Search): string {
    if (marks?.limitNotice()) return marks.limitNotice()
    if (status === 'short') return say('autocompleteShort', rules().minLength)
    if (status === 'loading') return say('autocompleteLoading')
    if (status === 'failed') return say('autocompleteFailed')
    if (!choices.length) return say('autocompleteEmpty')
    return hasMore ? say('autocompleteMore') : ''
  }

  function pick(choice: Suggestion, isLeaving?: boolean): void {
    if (!choice.isDisabled) host.pick(choice, isLeaving)
  }

  function start(query: string, delay = 0): Search {
    const { source = own!.source, limit } = rules()
    return startSearch(source, query, limit, delay, onSearchChange)
  }

  function replaceSearch(next?: Search): void {
    search?.cancel()
    search = next
  }

  function ask(query?: string, delay?: number): void {
    if (query === undefined) return replaceSearch()
    const isShort = [...query].length < rules().minLength
    replaceSearch(isShort ? shortSearch(query) : start(query, delay))
  }

  function show(): void {
    if (!search) return popup.close()
    const isNewHint = search.status === 'short' && popup.shown()?.status !== 'short'
    if (isNewHint) announce(statusOf(search), input)
    popup.show(search, statusOf(search))
  }

  const isOpen = (): boolean => !!popup.shown()

  function onSearchChange(): void {
    const { status, choices, error } = search!
    if (isOpen()) show()
    if (status === 'loading') return
    if (status === 'failed') console.warn(`Graft autocomplete: ${(error as Error)?.message}`, input)
    if (isOpen()) {
      const count = status === 'ready' && choices[0] ? say('autocompleteCount', choices.length) : ''
      clearTimeout(announcement)
      announcement = setTimeout(announce, PAUSE_MS, `${count} ${statusOf(search!)}`.trim(), input)
    }
    keys.onResults()
    host.onAnswer()
  }

  function open(): void {
    if (input.readOnly || isOpen()) return
    ask(host.firstQuery())
    show()
  }

  function match(text: string): Suggestion | undefined {
    if (!search || !text.trim()) return undefined
    const { choices, hasMore, status, askNext } = search
    const [first, second] = labelled(choices, text, rules().freeText, own?.fold)
    if (!first || second || first.isDisabled) return undefined
    const isUnsure = hasMore && first === choices.at(-1)
    if (isUnsure && status === 'ready') askNext()
    return isUnsure ? undefined : first
  }

  const keys = handleKeys(input, popup, { ...host, search: () => search, open, pick })

  return {
    search: () => search,
    ask,
    lookUp: (query) => replaceSearch(start(query)),
    refresh() {
      if (search && search.status !== 'short') replaceSearch(start(search.query))
      if (isOpen()) show()
    },
    match,
    problem() {
      if (search?.status === 'short') return statusOf(search)
      return say(search?.status === 'failed' ? 'autocompleteFailed' : 'autocompleteChoose')
    },
    isOpen,
    show,
    close: popup.close,
    destroy: all(
      lendAttribute(input, 'role', 'combobox'),
      lendAttribute(input, 'aria-autocomplete', 'list'),
      lendAttribute(input, 'autocomplete', 'off'),
      listen(input, 'click', open),
      listen(input, 'blur', () => host.commit()),
      keys.destroy,
      replaceSearch,
      () => clearTimeout(announcement),
      popup.remove,
    ),
  }
}
