import { controlsOf } from '../dom/forms.ts'
import { elementError } from '../dom/options.ts'

export type FormState = Record<string, FormDataEntryValue | FormDataEntryValue[]>

type Entry = [name: string, value: FormDataEntryValue, isList?: boolean]

/** What the form would submit, in order. `isList` marks a name that is an array even with one value. */
export function entriesOf(form: HTMLFormElement): Entry[] {
  if (form?.localName !== 'form' && !(form instanceof HTMLFormElement)) {
    throw elementError('form-values', `a <form> is needed, not ${form}`)
  }
  const types = new Map<string, string>()
  const multiples = new Set<string>()
  for (const { name, type, multiple } of controlsOf(form)) {
    if (multiple && type !== 'email') multiples.add(name)
    if (name) types.set(name, `${types.get(name) ?? ''} ${type}`.slice(0, 20))
  }
  const entries: Entry[] = []
  const places = new Map<string, number>()
  for (const [name, value] of new FormData(form)) {
    // A hidden input before a checkbox of its name is the value for when that is unchecked.
    const isFallback = types.get(name) === ' hidden checkbox' && !name.endsWith('[]')
    const place = (isFallback ? places.get(name) : undefined) ?? entries.length
    places.set(name, place)
    entries[place] = [name, value, multiples.has(name)]
  }
  return entries
}

/** What the form would submit, by name. A repeated name, or one with `[]` or `multiple`, has an array. */
export function formState(form: HTMLFormElement): FormState {
  const state = new Map<string, FormState[string]>()
  for (const [name, value, isList] of entriesOf(form)) {
    const earlier = state.get(name)
    if (Array.isArray(earlier)) earlier.push(value)
    else if (earlier !== undefined) state.set(name, [earlier, value])
    else state.set(name, isList || name.includes('[]') ? [value] : value)
  }
  return Object.fromEntries(state)
}
