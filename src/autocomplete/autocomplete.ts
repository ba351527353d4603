import {
  demandElement,
  elementError,
  flagOption,
  numberOption,
  type NumberRule,
} from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import type { Combobox, Rules } from './combobox.ts'
import { forInput } from './for-input.ts'
import { forSelect } from './for-select.ts'
import { urlSource, type Choice, type Source } from './source.ts'

export interface AutocompleteOptions {
  /** A summary list's URL, or a function that gives records. A URL in `data-autocomplete` overrides it. */
  source?: string | URL | Source
  /** How many records to ask for at a time. `data-limit` overrides it. @default 20 */
  limit?: number
  /** Milliseconds without a key before a request. `data-debounce` overrides it. @default 200 */
  debounce?: number
  /** Whether text that is no label is valid. `data-free-text` overrides it. @default false */
  freeText?: boolean
  /** The name under which the id is submitted. `data-submit-as` overrides it. */
  submitAs?: string
}

export interface AutocompleteHandle {
  /** The id and the label that the text stands for. Setting it fires no event. */
  choice: Choice | null
  destroy(): void
}

const LIMIT: NumberRule = {
  name: 'limit',
  attribute: 'data-limit',
  accepted: 'a whole number from 1 to 1000',
  accepts: (count) => count >= 1 && count <= 1000 && count % 1 === 0,
}

const DEBOUNCE: NumberRule = {
  name: 'debounce',
  attribute: 'data-debounce',
  accepted: 'a number of milliseconds, 0 or more',
  accepts: (time) => time >= 0,
}

const handles = /* @__PURE__ */ sharedState(
  'autocompletes',
  () => new WeakMap<Element, AutocompleteHandle>(),
)

/** Suggests records for an input, or a select's own options. A second call gives the same handle. */
export function autocomplete(
  control: HTMLInputElement | HTMLSelectElement,
  options: AutocompleteOptions = {},
): AutocompleteHandle {
  demandElement('autocomplete', control)
  const existing = handles().get(control)
  if (existing) return existing
  const combobox = comboboxFor(control, options)
  const handle: AutocompleteHandle = {
    get choice() {
      return combobox.choice() ?? null
    },
    set choice(choice) {
      combobox.set(choice ? { id: `${choice.id}`, label: choice.label } : undefined)
    },
    destroy() {
      if (handles().get(control) !== handle) return
      handles().delete(control)
      combobox.destroy()
    },
  }
  handles().set(control, handle)
  return handle
}

function comboboxFor(
  control: HTMLInputElement | HTMLSelectElement,
  options: AutocompleteOptions,
): Combobox {
  const limit = (): number => numberOption('autocomplete', control, LIMIT, options.limit ?? 20)
  if (control instanceof HTMLSelectElement) return forSelect(control, limit)
  return forInput(
    control,
    () => ({ limit: limit(), ...rulesOf(control, options) }),
    () => options.submitAs,
  )
}

function rulesOf(input: HTMLInputElement, options: AutocompleteOptions): Omit<Rules, 'limit'> {
  const given = (): AutocompleteOptions['source'] =>
    input.getAttribute('data-autocomplete') || options.source
  const source = given()
  if (input.localName !== 'input' || !source) {
    throw elementError(
      'autocomplete',
      'it needs a <select>, or an <input> with a URL in data-autocomplete or a source option',
      input,
    )
  }
  const hasFlag = input.hasAttribute('data-free-text')
  return {
    source: typeof source === 'function' ? source : urlSource(() => `${given()}`),
    debounce: numberOption('autocomplete', input, DEBOUNCE, options.debounce ?? 200),
    freeText: hasFlag ? flagOption('autocomplete', input, 'data-free-text') : !!options.freeText,
  }
}
