// Keeps the chips, the select and what is said about them in agreement.
import { announce } from '../../dom/announce.ts'
import { setAttribute } from '../../dom/elements.ts'
import type { Values } from '../../dom/languages.ts'
import { emit } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { BOX } from '../select/copy.ts'
import { addOption, selectQuietly } from '../select/options.ts'
import type { StandIn } from '../select/stand-in.ts'
import type { Suggestion } from '../source.ts'
import { choiceWords } from '../words.ts'
import type { Box } from './box.ts'
import { readSeveral } from './several.ts'

/** A screen reader says these whenever the box gets the focus. */
const LABELS_IN_SUMMARY = 10

export interface Choices {
  /** By id, as the chips show them. */
  shown(): Map<string, Suggestion>
  /** Shows what the select has chosen. Says whether those are other ids than before. */
  follow(): boolean
  /** A script's choices. */
  set(choices: Suggestion[]): void
  /** The person's choices. */
  add(added: Suggestion[]): void
  remove(isGone: (choice: Suggestion) => boolean): void
  /** Why no more can be taken, or an empty string. */
  limitNotice(): string
  /** To be called when the options may have changed. */
  forget(): void
}

/** `onChange` is called when the select has been changed here, and before the page is told. */
export function createChoices(
  select: HTMLSelectElement,
  { element, input, chips, revealEnd }: Box,
  { rules, edit, tell }: StandIn,
  onChange: () => void,
): Choices {
  const several = readSeveral(select)
  let shown = new Map<string, Suggestion>()

  const say = (name: keyof typeof choiceWords, values: Values): string =>
    message(choiceWords, name, input, values)

  const nameOf = ({ label, group }: Suggestion): string =>
    group && several.hasNamesakes(label) ? `${label} (${group})` : label

  function limitNotice(): string {
    const limit = rules().maxChoices
    return shown.size >= limit ? say('choiceLimit', { limit }) : ''
  }

  function follow(): boolean {
    shown = several.chosen()
    const ids = JSON.stringify([...shown.keys()])
    const isChanged = ids !== element.getAttribute(BOX)
    setAttribute(element, BOX, ids)
    chips.show(shown, nameOf, select.disabled)
    const labels = [...shown.values()].slice(0, LABELS_IN_SUMMARY + 1).map(nameOf)
    if (labels.length > LABELS_IN_SUMMARY) labels[LABELS_IN_SUMMARY] = '…'
    const summary = labels.length ? say('choiceSummary', { labels: labels.join(', ') }) : null
    setAttribute(input, 'aria-description', summary)
    setAttribute(element, 'aria-disabled', select.matches(':disabled') ? 'true' : null)
    return isChanged
  }

  /** `fresh` are those that may have no option yet. */
  function set(choices: Suggestion[], fresh: Suggestion[] = []): void {
    edit(() => fresh.forEach((choice) => addOption(select, choice)))
    if (fresh.length) several.forget()
    several.select(choices.map(({ id }) => id))
    onChange()
  }

  function report(news: string, added?: Suggestion): void {
    announce(news.trim(), input)
    const choices = [...shown.values()].map(({ id, label }) => ({ id, label }))
    const detail = { id: added?.id ?? null, label: added?.label ?? null, choices }
    tell()
    emit(input, 'graft:autocomplete-change', detail)
  }

  return {
    shown: () => shown,
    follow,
    set(choices) {
      several.forget()
      set(choices, rules().source ? choices : [])
    },
    add(added) {
      // Of two options with one value, it is the picked one that shows.
      for (const { option } of added) if (option) selectQuietly(option, true)
      set(
        [...shown.values(), ...added],
        added.filter(({ option }) => !option),
      )
      const label = added.map(nameOf).join(', ')
      report(`${say('choiceAdded', { label })} ${limitNotice()}`, added.at(-1))
      revealEnd()
    },
    remove(isGone) {
      const names = [...shown.values()].filter(isGone).map(nameOf)
      if (!names.length) return
      const kept = [...shown.values()].filter((choice) => !isGone(choice))
      set(kept)
      report(say('choiceRemoved', { label: names.join(', ') }))
    },
    limitNotice,
    forget: several.forget,
  }
}
