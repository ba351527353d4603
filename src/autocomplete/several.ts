// Reads and writes what a multiple select has chosen.
import {
  isDisabled,
  isPlaceholder,
  labelOf,
  optionsOf,
  selectQuietly,
  suggestionOf,
} from './select-options.ts'
import type { Suggestion } from './source.ts'

export interface Several {
  /** By id, in the order in which they are sent. */
  chosen(): Map<string, Suggestion>
  /** Whether two records have this label, so that only their groups tell them apart. */
  hasNamesakes(label: string): boolean
  /** To be called when the options have changed. */
  forget(): void
}

const selectedOf = (select: HTMLSelectElement): HTMLOptionElement[] =>
  optionsOf(select).filter((option) => option.selected)

function sharedLabelsOf(select: HTMLSelectElement): Set<string> {
  const ids = new Map<string, string>()
  const shared = new Set<string>()
  for (const option of optionsOf(select)) {
    const label = labelOf(option)
    if ((ids.get(label) ?? option.value) !== option.value) shared.add(label)
    ids.set(label, option.value)
  }
  return shared
}

export function readSeveral(select: HTMLSelectElement): Several {
  let shared: Set<string> | undefined
  return {
    chosen() {
      const options = selectedOf(select).filter((option) => !isPlaceholder(option))
      return new Map(options.map((option) => [option.value, suggestionOf(option)]))
    },
    hasNamesakes: (label) => (shared ??= sharedLabelsOf(select)).has(label),
    forget: () => (shared = undefined),
  }
}

/** Selects one option for each id, and no other. A placeholder would be sent as an id, so it goes too. */
export function selectSeveral(select: HTMLSelectElement, ids: string[]): void {
  const missing = new Set(ids)
  for (const option of selectedOf(select))
    if (!missing.delete(option.value)) selectQuietly(option, false)
  if (!missing.size) return
  const options = optionsOf(select).filter(({ value }) => missing.has(value))
  // A disabled option is not sent, so it counts only if the record has no other.
  for (const option of [...options.filter((one) => !isDisabled(one)), ...options])
    if (missing.delete(option.value)) selectQuietly(option, true)
}
