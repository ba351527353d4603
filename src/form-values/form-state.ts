import { controlsOf } from '../control/forms.ts'
import { elementError } from '../dom/options.ts'

export type FormState = Record<string, FormDataEntryValue | FormDataEntryValue[]>

type Entry = [name: string, value: FormDataEntryValue, isList?: boolean]

const isChoice = (type?: string): boolean => type === 'checkbox' || type === 'radio'

/** What the form would submit, in order. `isList` marks a name that is an array even with one value. */
export function entriesOf(form: HTMLFormElement): Entry[] {
  if (form?.localName !== 'form' && !(form instanceof HTMLFormElement)) {
    throw elementError('form-values', `a <form> is needed, not ${form}`)
  }
  const multiples = new Set<string>()
  /** By name, the type of each control that submits. */
  const types = new Map<string, string[]>()
  for (const control of controlsOf(form)) {
    const { name, type, multiple, checked } = control
    if (multiple && type !== 'email') multiples.add(name)
    if (!name || (isChoice(type) && !checked) || control.matches(':disabled')) continue
    if (!types.get(name)?.push(type)) types.set(name, [type])
  }
  const turns = new Map<string, number>()
  return [...new FormData(form)].flatMap(([name, value]): Entry[] => {
    const turn = turns.get(name) ?? 0
    turns.set(name, turn + 1)
    // A hidden input before a checkbox of its name is the value for when that is unchecked.
    const [type, next] = types.get(name)?.slice(turn, turn + 2) ?? []
    return type === 'hidden' && isChoice(next) && !name.endsWith('[]')
      ? []
      : [[name, value, multiples.has(name)]]
  })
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
