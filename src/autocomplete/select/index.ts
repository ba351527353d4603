// The entry `graftkit/autocomplete/select`: the single select, without the bytes of the other kinds.
import { elementError } from '../../dom/options.ts'
import { addClearButton } from '../clear-button.ts'
import { keepCreated, makeRecord } from '../creating/index.ts'
import { handleFor, type AutocompleteHandle } from '../handle.ts'
import { addParents, watchParents } from '../parents.ts'
import { askServer } from '../protocols.ts'
import type { AutocompleteOptions } from '../rules.ts'
import { forSelect } from './for-select.ts'

export type {} from '../list/suggestions.ts'
export type { AutocompleteHandle, AutocompleteOptions }

function refuse(control: Element): never {
  const problem =
    'graftkit/autocomplete/select takes only a single <select>. For this control, import graftkit/autocomplete'
  throw elementError('autocomplete', problem, control)
}

/** Makes a single select searchable. A second call gives the same handle. */
export function autocomplete(
  select: HTMLSelectElement,
  options: AutocompleteOptions = {},
): AutocompleteHandle {
  return handleFor(select, options, {
    forSelect,
    askServer,
    addParents,
    watchParents,
    makeRecord,
    keepCreated,
    addClearButton,
    forInput: refuse,
    forMultiple: refuse,
  })
}
