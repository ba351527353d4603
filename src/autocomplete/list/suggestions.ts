import type { Control } from '../../control/control.ts'
import { lendAttribute } from '../../dom/additions.ts'
import { announce } from '../../dom/announce.ts'
import { isFocused } from '../../dom/elements.ts'
import type { Values } from '../../dom/languages.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import type { FormControl } from '../parents.ts'
import type { Rules } from '../rules.ts'
import type { Choice, PageSource, Suggestion } from '../source.ts'
import { autocompleteWords } from '../words.ts'
import { createCreation } from './creation.ts'
import { handleKeys } from './keys.ts'
import { distinct, foldFor, isNearMiss, labelled, type Fold } from './labels.ts'
import { createPopup, type Marks } from './popup.ts'
import { rowsOf, shortSearch, startSearch, type Search } from './search.ts'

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
  fold: Fold
  hasValue(value: string): boolean
}

/** What decides about the choice: the box for one, or the box for several. */
export interface Host {
  /** The page's own element. */
  element: FormControl
  control: Control
  rules(): Rules
  own?: OwnOptions
  marks?: Marks
  /** The option that an arrow starts on. */
  chosen?(): Suggestion | undefined
  /** What to search for when the list opens. */
  firstQuery(): string
  /** `isLeaving` says that Tab took the option. */
  pick(choice: Suggestion, isLeaving?: boolean): void
  /** The person has finished with the text, by leaving or with this Enter. */
  commit(enter?: KeyboardEvent): void
  /** Escape on a closed list. Says whether there was anything to take back. */
  revert?(): boolean
  onAnswer(): void
  /** An Enter that was waiting for the answer has found something else to do than submit. */
  dropSubmit(): void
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
  /** Whether an answer, or a record that is being made, has yet to say what the text stands for. */
  isPending(): boolean
  /** Makes a record for a text. After a failure it gives nothing, and `problem` says why. */
  create(text: string): Promise<Suggestion | undefined>
  /** Whether a record may be made for the text of a search. */
  mayCreate(search: Search): boolean
  /** Why a text that names no record is refused. */
  problem(): string
  isOpen(): boolean
  show(): void
  close(): void
  destroy: Cleanup
}

/** The count is told once the keys pause, so that it does not talk over them. */
const PAUSE_MS = 250

const isFocusFree = (): boolean =>
  [null, document.body].includes(document.activeElement as HTMLElement)

/** Gives an input its search, its list and their keys. */
export function createSuggestions(input: HTMLInputElement, host: Host): Suggestions {
  const { element, control, rules, own, marks } = host
  const popup = createPopup(input, (index) => pick(rowsOf(popup.shown()!)[index]!), marks)
  let search: Search | undefined
  /** The search whose answer an Enter is waiting for. */
  let entered: Search | undefined
  const creation = createCreation(input, { element, rules, hasValue: own?.hasValue, showList })
  let announcement: ReturnType<typeof setTimeout> | undefined

  const say = (name: keyof typeof autocompleteWords, values?: Values): string =>
    message(autocompleteWords, name, input, values)

  function statusOf({ status, choices, hasMore, offer }: Search): string {
    if (marks?.limitNotice()) return marks.limitNotice()
    if (status === 'short') return say('autocompleteShort', { count: rules().minLength })
    if (status === 'loading') return say('autocompleteLoading')
    if (status === 'failed') return say('autocompleteFailed')
    if (!choices.length && !offer) return say('autocompleteEmpty')
    return hasMore ? say('autocompleteMore') : ''
  }

  function pick(choice: Suggestion, isLeaving?: boolean): void {
    if (choice === search?.offer) takeOffer(search)
    else if (!choice.isDisabled) host.pick(choice, isLeaving)
  }

  const namedBy = ({ known }: Search, text: string): Suggestion[] =>
    labelled(known, text, rules().freeText, foldFor(text, own?.fold, !!rules().create))

  const mayCreate = (found: Search): boolean =>
    creation.isPossible(found) && !marks?.limitNotice() && !namedBy(found, found.query)[0]

  async function takeOffer(offering: Search): Promise<void> {
    if (creation.isPending()) return
    creation.forget()
    popup.close()
    const isAtOnce = rules().create === true
    const made = creation.make(offering.query)
    if (!isAtOnce) announce(creation.news()!, input)
    const choice = await made
    // The person has gone on to another text, or the list to another parent.
    if (search !== offering) return
    if (isFocusFree()) input.focus()
    if (choice) host.pick(choice)
    host.onAnswer()
    if (creation.news()) control.showProblem(creation.news())
  }

  function showList(query: string): void {
    // The text stays, since the query may be the label of an older record.
    ask(query)
    if (isFocusFree()) input.focus()
    if (isFocused(input)) show()
  }

  /** Enter takes the only match. A text that may stand for itself is never taken for another. */
  function takeOnlyMatch(): boolean {
    const { freeText, create: isCreating } = rules()
    const text = input.value.trim()
    if (search?.status !== 'ready' || !text || freeText || match(text)) return false
    // One more Enter creates it, so that a slip alone makes no record.
    if (search.offer) return propose(search.choices.length)
    const [only, second] = distinct(search.known)
    if (isCreating || !only || only.isDisabled || second || !search.isComplete) return false
    if (isNearMiss(only, text)) return propose(0)
    pick(only)
    return true
  }

  function propose(row: number): true {
    show()
    popup.activate(row)
    return true
  }

  function enter(event: KeyboardEvent): void {
    const isUnsettled = !host.chosen?.() && !creation.isPending()
    if (search?.status === 'failed' && (isUnsettled || isOpen())) {
      search.askNext()
      if (!input.value.trim() || !isUnsettled) return event.preventDefault()
    }
    if (isUnsettled && takeOnlyMatch()) return event.preventDefault()
    entered = isUnsettled && search?.status === 'loading' ? search : undefined
    // A page that saves on Enter would save the choice from before this text.
    if (entered && input.value.trim() && !rules().freeText) event.stopPropagation()
    host.commit(event)
  }

  function start(query: string, delay = 0): Search {
    const { source = own!.source, limit } = rules()
    return startSearch(source, query, limit, delay, onSearchChange)
  }

  function replaceSearch(next?: Search): void {
    search?.cancel()
    search = next
    creation.forget()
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
    const { status, choices, error, query } = search!
    if (status === 'ready')
      search!.offer =
        query === input.value.trim() && mayCreate(search!)
          ? { id: query, label: say('autocompleteCreate', { text: query }) }
          : undefined
    if (isOpen()) show()
    if (status === 'loading') return
    if (status === 'failed') console.warn(`Graft autocomplete: ${(error as Error)?.message}`, input)
    if (isOpen()) {
      const count =
        status === 'ready' && choices[0] ? say('autocompleteCount', { count: choices.length }) : ''
      clearTimeout(announcement)
      const news = [count, statusOf(search!), search!.offer?.label].filter(Boolean).join(' ')
      announcement = setTimeout(announce, PAUSE_MS, news, input)
    }
    keys.onResults()
    const isEntered = entered === search && isFocused(input)
    entered = undefined
    if (isEntered && takeOnlyMatch()) host.dropSubmit()
    else host.onAnswer()
  }

  function open(): void {
    if (input.readOnly || isOpen()) return
    ask(host.firstQuery())
    show()
  }

  function match(text: string): Suggestion | undefined {
    if (!search || !text.trim()) return undefined
    const { known, isComplete, status, askNext } = search
    const [first, second] = namedBy(search, text)
    if (!first || second || first.isDisabled) return undefined
    const isUnsure = !isComplete && first === known.at(-1)
    if (isUnsure && status === 'ready') askNext()
    return isUnsure ? undefined : first
  }

  const keys = handleKeys(input, popup, { ...host, search: () => search, open, pick, enter })

  return {
    search: () => search,
    ask,
    lookUp: (query) => replaceSearch(start(query)),
    refresh() {
      if (search && search.status !== 'short') replaceSearch(start(search.query))
      if (isOpen()) show()
    },
    match,
    isPending: () => search?.status === 'loading' || creation.isPending(),
    create: creation.make,
    mayCreate,
    problem() {
      if (creation.news()) return creation.news()!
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
