import type { Control } from '../control/control.ts'
import { send } from '../control/events.ts'
import { watchAssignments, writeText } from '../control/text-box.ts'
import { announce } from '../dom/announce.ts'
import { isFocused, lendAttribute } from '../dom/elements.ts'
import { all, emit, listen, type Cleanup } from '../dom/listen.ts'
import { autocompleteWords, message } from '../dom/messages.ts'
import { holdSubmits } from './held-submit.ts'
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

/** The options, which the page may change. */
export interface Rules {
  source: Source
  limit: number
  /** In milliseconds. */
  debounce: number
  freeText: boolean
}

export interface Settings extends Rules {
  /** Whether a list that opens on a choice shows everything, as a select does. */
  opensOnAll?: boolean
  /** What makes two texts the same label. @default lower case */
  fold?(text: string): string
  /** Whether no choice is invalid, even with no text. */
  needsChoice?(): boolean
  /** The person has finished with the text. */
  onCommit?(): void
  /** `isByPerson` is false for a change that script or a reset made. */
  onChoice(choice: Choice | undefined, isByPerson: boolean): void
}

export interface Combobox {
  /** The choice, if the text still is its label. */
  choice(): Choice | undefined
  /** Shows a choice, or a text that is then looked up. */
  set(choice: Choice | undefined, text?: string): void
  /** Takes in a text that came with no event: from a script, or restored by the browser. */
  catchUp(): void
  /** Goes by new options, or a new language, from now on. */
  follow(rules: Partial<Rules>): void
  /** Whether the text was a script's, and has no choice yet. */
  isLookingUp(): boolean
  /** Asks again, since the source has changed. Says whether the person is in the middle of a search. */
  refresh(): boolean
  destroy: Cleanup
}

/** Keeps an input's text, its list and its choice in agreement. */
export function createCombobox(
  input: HTMLInputElement,
  control: Control,
  settings: Settings,
): Combobox {
  const popup = createPopup(input, (index) => pick(search!.choices[index]!))
  let search: Search | undefined
  let chosen: Choice | undefined
  /** The text that `chosen` and `search` are about. */
  let text = ''
  let isByPerson = false
  /** The choice whose label is being written. */
  let picked: Choice | undefined

  function choose(choice: Choice | undefined): void {
    const isChanged = choice?.id !== chosen?.id
    chosen = choice
    settings.onChoice(choice, isByPerson)
    control.publish({ value: choice?.id ?? '', problem: problem() })
    if (isChanged && isByPerson)
      emit(input, 'graft:autocomplete-change', {
        id: choice?.id ?? null,
        label: choice?.label ?? null,
      })
  }

  function problem(): string {
    if (chosen) return ''
    const isTextRefused = text.trim() ? !settings.freeText : !!text && input.required
    if (!isTextRefused && !settings.needsChoice?.()) return ''
    const name = search?.status === 'failed' ? 'autocompleteFailed' : 'autocompleteChoose'
    return message(autocompleteWords, name, input)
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
      announce(`${count} ${statusOf(input, search!)}`.trim(), input)
    }
    keys.onResults()
    if (!chosen) resolve(search!)
    if (search?.status === 'loading') return
    if (!isFocused(input)) finish()
    held.release()
  }

  function resolve({ choices, hasMore, status, load }: Search): void {
    const matches = text.trim() ? labelled(choices, text, settings.freeText, settings.fold) : []
    // A namesake may be first on the next page.
    const isUnsure = hasMore && matches.length === 1 && matches[0] === choices.at(-1)
    choose(matches.length === 1 && !isUnsure ? matches[0] : undefined)
    if (isUnsure && status === 'ready') load()
  }

  /** The one way in which the kit writes a label for the person. */
  function pick(choice: Choice): void {
    isByPerson = true
    ask(undefined)
    popup.show()
    picked = choice
    // By way of the browser, so that it can be undone. That fires `input`.
    if (isFocused(input)) input.select()
    if (!(isFocused(input) && document.execCommand?.('insertText', false, choice.label))) {
      writeText(input, choice.label)
      send(input, 'input')
    }
    picked = undefined
    send(input, 'change')
    settings.onCommit?.()
  }

  /** After a commit: the label in its own spelling, or else the problem. */
  function finish(): void {
    if (chosen && isByPerson && text !== chosen.label.replace(/[\r\n]/g, '')) pick(chosen)
    control.showProblem(input.validity.customError ? input.validationMessage : '')
    if (isByPerson) settings.onCommit?.()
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
    control.hideProblem()
    ask(choice || !text.trim() ? undefined : text.trim())
    choose(choice)
  }

  function catchUp(): void {
    if (!picked && input.value !== text) set(undefined, input.value)
  }

  function onInput(): void {
    // `maxlength` may have cut the label, and a line break cannot be typed.
    if (picked) writeText(input, picked.label)
    text = input.value
    if (picked) return choose(picked)
    isByPerson = true
    held.drop()
    ask(text.trim() || (isFocused(input) ? '' : undefined), settings.debounce)
    choose(undefined)
    popup.show(isFocused(input) ? search : undefined)
  }

  const keys = handleKeys(input, popup, {
    search: () => search,
    chosen: () => chosen,
    open,
    pick,
    commit,
  })
  const held = holdSubmits(input, () => !chosen && !!text.trim() && search?.status === 'loading')

  return {
    choice() {
      catchUp()
      return chosen
    },
    set,
    catchUp,
    follow(rules) {
      Object.assign(settings, rules)
      control.publish({ value: chosen?.id ?? '', problem: problem() })
    },
    isLookingUp: () => !isByPerson && !chosen && !!text.trim(),
    refresh() {
      const isOpen = popup.isOpen()
      if (search) ask(search.query)
      if (isOpen) popup.show(search)
      return isByPerson && !chosen && isFocused(input)
    },
    destroy: all(
      lendAttribute(input, 'role', 'combobox'),
      lendAttribute(input, 'aria-autocomplete', 'list'),
      lendAttribute(input, 'autocomplete', 'off'),
      listen(input, 'input', onInput, true),
      listen(input, 'click', open),
      listen(input, 'blur', commit),
      listen(input, 'invalid', () => {
        if (!isFocused(input)) finish()
      }),
      watchAssignments(input, catchUp),
      keys.destroy,
      held.destroy,
      () => {
        ask(undefined)
        popup.remove()
        control.destroy()
      },
    ),
  }
}
