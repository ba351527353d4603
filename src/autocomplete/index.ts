import { addClearButton } from './clear-button.ts'
import { keepCreated, makeRecord } from './creating/index.ts'
import { forInput } from './for-input.ts'
import { handleFor, type AutocompleteHandle } from './handle.ts'
import { forMultiple } from './multiple/for-multiple.ts'
import { addParents, watchParents } from './parents.ts'
import { askServer } from './protocols.ts'
import type { AutocompleteOptions } from './rules.ts'
import { forSelect } from './select/for-select.ts'

export type {} from './list/suggestions.ts'
export type { SummaryRecord } from './source.ts'
export type { AutocompleteHandle, AutocompleteOptions }

/** Suggests records for an input or a select. A second call gives the same handle. */
export function autocomplete(
  control: HTMLInputElement | HTMLSelectElement,
  options: AutocompleteOptions = {},
): AutocompleteHandle {
  return handleFor(control, options, {
    forInput,
    forSelect,
    forMultiple,
    askServer,
    addParents,
    watchParents,
    makeRecord,
    keepCreated,
    addClearButton,
  })
}
