import { announce } from '../dom/announce.ts'
import { lendAttribute } from '../dom/elements.ts'
import { all, emit, listen, type Cleanup } from '../dom/listen.ts'
import { autocompleteWords, message } from '../dom/messages.ts'
import { setProblem, showProblem } from '../dom/problem-note.ts'
import { isFocused, watchAssignments, writeText } from '../dom/text-box.ts'
import { handleKeys } from './keys.ts'
import { createPopup, statusOf } from './popup.ts'
import { labelled, startSearch, type Search } from './search.ts'
import type { Choice, Source } from './source.ts'

declare global {
  interface GlobalEventHandlersEventMap {
    /** What the person did has changed the id. Both are `null` if there is none now. */
    'graft:autocomplete-change': CustomEvent<{ id: string | null; label: string | null }>
  }
}

export interface Settings {
  source: Source
  limit: number
  /** In milliseconds. */
  debounce: number
  freeText: boolean
  /** Whether a list that opens on a choice shows everything, as a select does. */
  opensOnAll?: boolean
  /** `isByPerson` is false for a change that script or a reset made. */
  onChoice(choice: Choice | undefined, isByPerson: boolean): void
}

export interface Combobox {
  /** The choice, if the text still is its label. */
  choice(): Choice | undefined
  /** Shows a choice, or a text that is then looked up. */
  set(choice: Choice | undefined, text?: string): void
  destroy: Cleanup
}

/** Keeps an input's text, its list and its choice in agreement. */
export function createCombobox(input: HTMLInputElement, settings: Settings): Combobox {
  const popup = createPopup(input, (index) => pick(search!.choices[index]!))
  let search: Search | undefined
  let chosen: Choice | undefined
  /** The text that `chosen` and `search` are about. */
  let text = ''
  let isByPerson = false
  let isTelling = false

  function choose(choice: Choice | undefined): void {
    const isChanged = choice?.id !== chosen?.id
    chosen = choice
    const isUnknown = !choice && !settings.freeText && text.trim()
    const name = search?.status === 'failed' ? 'autocompleteFailed' : 'autocompleteChoose'
    setProblem(input, isUnknown ? message(autocompleteWords, name, input) : '')
    settings.onChoice(choice, isByPerson)
    if (isChanged && isByPerson)
      emit(input, 'graft:autocomplete-change', {
        id: choice?.id ?? null,
        label: choice?.label ?? null,
      })
  }

  function ask(query: string | undefined, delay = 0): void {
    search?.cancel()
    search =
      query === undefined
        ? undefined
        : startSearch(settings.source, query, settings.limit, delay, onSearchChange)
  }

  function onSearchChange(): void {
    const { status, choices, error } = search!
    if (popup.isOpen()) popup.show(search)
    if (status === 'loading') return
    if (status === 'failed') console.warn(`Graft autocomplete: ${(error as Error)?.message}`, input)
    if (popup.isOpen()) {
      const count =
        status === 'ready' && choices[0]
          ? message(autocompleteWords, 'autocompleteCount', input, { count: choices.length })
          : ''
      announce(`${count} ${statusOf(input, search!)}`.trim())
    }
    keys.onResults()
    if (!chosen) resolve(search!)
    if (!isFocused(input) && search?.status !== 'loading') finish()
  }

  function resolve({ choices, hasMore, status, load }: Search): void {
    const matches = text.trim() ? labelled(choices, text, settings.freeText) : []
    // A namesake may be first on the next page.
    const isUnsure = hasMore && matches.length === 1 && matches[0] === choices.at(-1)
    choose(matches.length === 1 && !isUnsure ? matches[0] : undefined)
    if (isUnsure && status === 'ready') load()
  }

  /** The one way in which the kit writes a label for the person. */
  function pick(choice: Choice): void {
    isByPerson = true
    writeText(input, choice.label)
    text = input.value
    ask(undefined)
    popup.show()
    choose(choice)
    isTelling = true
    for (const type of ['input', 'change'])
      input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }))
    isTelling = false
  }

  /** After a commit: the label in its own spelling, or else the problem. */
  function finish(): void {
    if (chosen && isByPerson && text !== chosen.label.replace(/[\r\n]/g, '')) pick(chosen)
    showProblem(input, input.validity.customError ? input.validationMessage : '')
  }

  function commit(): void {
    popup.show()
    if (chosen || !text.trim()) ask(undefined)
    // The text is still looked up, but nothing opens the list again.
    if (search?.status === 'loading') search.load()
    else finish()
  }

  function open(): void {
    if (input.readOnly || popup.isOpen()) return
    catchUp()
    ask(chosen && settings.opensOnAll ? '' : text.trim())
    popup.show(search)
  }

  function set(choice: Choice | undefined, wanted = choice?.label ?? ''): void {
    isByPerson = false
    writeText(input, wanted)
    text = input.value
    popup.show()
    showProblem(input)
    ask(choice || !text.trim() ? undefined : text.trim())
    choose(choice)
  }

  /** For a text that came with no event: from a script, or restored by the browser. */
  const catchUp = (): unknown => input.value === text || set(undefined, input.value)

  function onInput(): void {
    if (isTelling) return
    isByPerson = true
    text = input.value
    ask(text.trim() || (isFocused(input) ? '' : undefined), settings.debounce)
    choose(undefined)
    popup.show(isFocused(input) ? search : undefined)
  }

  const keys = handleKeys(input, popup, { search: () => search, open, pick, commit })

  return {
    choice: () => (catchUp(), chosen),
    set,
    destroy: all(
      lendAttribute(input, 'role', 'combobox'),
      lendAttribute(input, 'aria-autocomplete', 'list'),
      lendAttribute(input, 'autocomplete', 'off'),
      listen(input, 'input', onInput, true),
      listen(input, 'click', open),
      listen(input, 'blur', commit),
      listen(input, 'invalid', () => isFocused(input) || finish()),
      listen(window, 'pageshow', () => setTimeout(catchUp)),
      watchAssignments(input, catchUp),
      keys.destroy,
      () => {
        ask(undefined)
        popup.remove()
        setProblem(input, '')
      },
    ),
  }
}
