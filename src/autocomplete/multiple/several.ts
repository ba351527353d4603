// Reads and writes what a multiple select has chosen.
import { isPlaceholder, optionsOf, selectQuietly, suggestionOf } from '../select/options.ts'
import type { Suggestion } from '../source.ts'

export interface Several {
  /** By id, in the order in which they are sent. */
  chosen(): Map<string, Suggestion>
  /** Selects one option for each id, and no other. */
  select(ids: string[]): void
  /** Whether two records have this label, so that only their groups tell them apart. */
  hasNamesakes(label: string): boolean
  /** To be called when the options may have changed. */
  forget(): void
}

interface Row {
  option: HTMLOptionElement
  /** A placeholder has none. */
  choice?: Suggestion
}

function sharedLabelsOf(rows: Row[]): Set<string> {
  const ids = new Map<string, string>()
  const shared = new Set<string>()
  for (const { id, label } of rows.flatMap(({ choice }) => choice ?? [])) {
    if ((ids.get(label) ?? id) !== id) shared.add(label)
    ids.set(label, id)
  }
  return shared
}

const rowOf = (option: HTMLOptionElement): Row => ({
  option,
  choice: isPlaceholder(option) ? undefined : suggestionOf(option),
})

/** The options are read once, since a key has no time to read thousands of them again. */
export function readSeveral(select: HTMLSelectElement): Several {
  let known: Row[] | undefined
  let shared: Set<string> | undefined
  const rows = (): Row[] => (known ??= optionsOf(select).map(rowOf))
  const selected = (): Row[] => rows().filter(({ option }) => option.selected)

  return {
    chosen() {
      const chosen = new Map<string, Suggestion>()
      for (const { choice } of selected()) if (choice) chosen.set(choice.id, choice)
      return chosen
    },
    select(ids) {
      const missing = new Set(ids)
      // A placeholder would be sent as an id, so it goes too.
      for (const { option, choice } of selected())
        if (!choice || !missing.delete(choice.id)) selectQuietly(option, false)
      const found = missing.size
        ? rows().filter(({ choice }) => choice && missing.has(choice.id))
        : []
      // A disabled option is not sent, so it counts only if the record has no other.
      for (const { option, choice } of [
        ...found.filter((row) => !row.choice!.isDisabled),
        ...found,
      ])
        if (missing.delete(choice!.id)) selectQuietly(option, true)
    },
    hasNamesakes: (label) => (shared ??= sharedLabelsOf(rows())).has(label),
    forget: () => (known = shared = undefined),
  }
}
