// Reads an autocomplete's options from its markup and from script.
import { elementError, flagOption, numberOption, type NumberRule } from '../dom/options.ts'
import type { addClearButton } from './clear-button.ts'
import type { keepCreated } from './creating/keep-created.ts'
import type { makeRecord } from './creating/make-record.ts'
import type { addParents, FormControl, watchParents } from './parents.ts'
import type { askServer } from './protocols.ts'
import { pageOf, type Creator, type PageSource, type Source } from './source.ts'

export interface AutocompleteOptions {
  /** A list's URL, or a function that gives records. A URL in `data-autocomplete` overrides it. */
  source?: string | URL | Source
  /** How the URL is asked. `data-protocol` overrides it. @default 'summary' */
  protocol?: 'summary' | 'select2'
  /** How many records to ask for at a time. `data-limit` overrides it. @default 20 */
  limit?: number
  /** Milliseconds without a key before a request. `data-debounce` overrides it. @default 200 */
  debounce?: number
  /** How many characters to wait for. `data-min-length` overrides it. @default 0 */
  minLength?: number
  /** The names of the controls that the list depends on, between spaces. `data-depends-on` overrides it. */
  dependsOn?: string
  /** The most that a `<select multiple>` takes. `data-max-choices` overrides it. */
  maxChoices?: number
  /** Whether text that is no label is valid. `data-free-text` overrides it. @default false */
  freeText?: boolean
  /** Offers to create what matches no label: as an option with the text as its value, through the form at a URL, or by a function that gives the record. `data-create` overrides it. @default false */
  create?: boolean | string | Creator
  /** Whether a button clears the choices. `data-clearable` overrides it. @default false */
  clearable?: boolean
  /** The name under which the id is submitted. `data-submit-as` overrides it. */
  submitAs?: string
}

/** What only some lists need. The on-demand script has those that the page uses. */
export interface Tools {
  askServer: typeof askServer
  addParents?: typeof addParents
  watchParents?: typeof watchParents
  makeRecord?: typeof makeRecord
  keepCreated?: typeof keepCreated
  addClearButton?: typeof addClearButton
}

/** The options as they are now, since the page may change them. */
export interface Rules {
  /** Missing for a select that searches its own options. */
  source: PageSource | undefined
  limit: number
  /** In milliseconds. */
  debounce: number
  minLength: number
  dependsOn: string[]
  maxChoices: number
  freeText: boolean
  create: boolean | string | Creator
  clearable: boolean
  tools: Tools
}

/** What template languages make of a bare attribute. On a select, none of these is a URL. */
const BARE = /^\s*(true|false|on|off|yes|no|[01]|data-autocomplete)?\s*$/i

const wholeNumber = (name: string, attribute: string, min: number, max = Infinity): NumberRule => ({
  name,
  attribute,
  accepted: `a whole number${max < Infinity ? ` from ${min} to ${max}` : `, ${min} or more`}`,
  accepts: (count) => count >= min && count <= max && count % 1 === 0,
})

const DEBOUNCE: NumberRule = {
  name: 'debounce',
  attribute: 'data-debounce',
  accepted: 'a number of milliseconds, 0 or more',
  accepts: (time) => time >= 0,
}

export function rulesOf(control: FormControl, options: AutocompleteOptions, tools: Tools): Rules {
  const { limit, debounce, minLength, maxChoices } = options
  const number = (rule: NumberRule, fromScript: number): number =>
    numberOption('autocomplete', control, rule, fromScript)
  const isSelect = control instanceof HTMLSelectElement
  const source = sourceOf(control, options, tools)
  if (!isSelect && (control.localName !== 'input' || !source)) {
    throw elementError(
      'autocomplete',
      'it needs a <select>, or an <input> with a URL in data-autocomplete or a source option',
      control,
    )
  }
  const flag = (attribute: string, fromScript = false): boolean =>
    control.hasAttribute(attribute) ? flagOption('autocomplete', control, attribute) : !!fromScript
  return {
    source,
    limit: number(wholeNumber('limit', 'data-limit', 1, 1000), limit ?? 20),
    debounce: source ? number(DEBOUNCE, debounce ?? 200) : 0,
    minLength: number(wholeNumber('minLength', 'data-min-length', 0), minLength ?? 0),
    dependsOn: parentNamesOf(control, options),
    maxChoices: number(
      wholeNumber('maxChoices', 'data-max-choices', 1),
      maxChoices ?? Number.MAX_SAFE_INTEGER,
    ),
    freeText: !isSelect && flag('data-free-text', options.freeText),
    create: creationOf(control, options),
    clearable: flag('data-clearable', options.clearable),
    tools,
  }
}

/** A bare attribute leaves it to the script's option how a record is made. */
function creationOf(control: Element, { create = false }: AutocompleteOptions): Rules['create'] {
  const given = control.getAttribute('data-create')
  if (given === null) return create
  if (!BARE.test(given)) return given.trim()
  return !/false|off|no|0/i.test(given) && (create || true)
}

const parentNamesOf = (control: Element, { dependsOn }: AutocompleteOptions): string[] =>
  (control.getAttribute('data-depends-on') ?? dependsOn)?.match(/[^\s,]+/g) ?? []

function givenSourceOf(control: Element, options: AutocompleteOptions): typeof options.source {
  const url = control.getAttribute('data-autocomplete') ?? ''
  return (control.localName === 'select' && BARE.test(url) ? '' : url) || options.source
}

function sourceOf(
  control: FormControl,
  options: AutocompleteOptions,
  tools: Tools,
): PageSource | undefined {
  const given = givenSourceOf(control, options)
  if (!given) return undefined
  if (typeof given === 'function')
    return async (query, request) => pageOf(await given(query, request))
  const name = control.getAttribute('data-protocol') ?? options.protocol ?? 'summary'
  if (name !== 'summary' && name !== 'select2') {
    const problem = `data-protocol accepts "summary" or "select2", not "${name}"`
    throw elementError('autocomplete', problem, control)
  }
  // The URL is read for each request, so the page may change it.
  return (...request) => {
    const url = new URL(`${givenSourceOf(control, options)}`, document.baseURI)
    tools.addParents?.(url.searchParams, control, parentNamesOf(control, options))
    return tools.askServer(name, url, ...request)
  }
}
