// A form comes back without its files, without what was typed since, and at times with nothing.
import { hasFocusWithin } from '../../dom/elements.ts'
import { echoes, fieldsOf, nameOf, namesHeldBy, type Sent } from './recognise.ts'

type Field = HTMLInputElement

/** What one control holds, in a way that outlasts the control. */
export interface Entry {
  name: string
  type: string
  /** Whether it has changed since the form was sent, and whether the person is still in it. */
  isNewer: boolean
  isFocused: boolean
  fill(twin: Field): void
}

const EDITABLE = '[data-editable]'
/** An autocomplete's record, which its text alone may not tell from a namesake. */
const CHOICE = 'data-graft-choice'

const statesWhenSent = new WeakMap<Element, string>()

const controlsIn = (form: HTMLFormElement): Field[] => [
  ...fieldsOf(form),
  ...form.querySelectorAll<Field>(EDITABLE),
]

const keyOf = (field: Field): Pick<Entry, 'name' | 'type'> =>
  field.matches(EDITABLE)
    ? { name: field.getAttribute('data-submit-as') ?? '', type: 'editable' }
    : {
        name: nameOf(field),
        type: /^(text|number|date|time|tel)$/.test(field.type) ? 'text' : field.type,
      }

function stateOf(field: Field | HTMLSelectElement): string {
  if (field.matches(EDITABLE)) return field.textContent.trim()
  if (field instanceof HTMLSelectElement)
    return `${[...field.selectedOptions].map(({ value }) => value)}`
  return `${field.checked} ${field.value}`
}

/** A select over a server's list comes back with only the options that were sent. */
function selectIn(twin: HTMLSelectElement, chosen: HTMLOptionElement[], mayAdd: boolean): void {
  const missing = chosen.filter(
    ({ value }) => ![...twin.options].some((one) => one.value === value),
  )
  if (mayAdd) twin.append(...missing.map((option) => option.cloneNode(true)))
  else if (missing[0] && !twin.multiple) return
  for (const option of twin.options)
    option.selected = chosen.some(({ value }) => value === option.value)
}

function fillerOf(field: Field | HTMLSelectElement): Entry['fill'] {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.selectedOptions]
    const mayAdd = field.hasAttribute('data-autocomplete')
    return (twin) => selectIn(twin as Element as HTMLSelectElement, chosen, mayAdd)
  }
  if (field.matches(EDITABLE)) {
    const copy = field.cloneNode(true)
    return (twin) => {
      twin.removeAttribute('data-value')
      twin.replaceChildren(...copy.cloneNode(true).childNodes)
    }
  }
  const { type, files, checked, value } = field
  const choice = field.getAttribute(CHOICE)
  return (twin) => {
    if (type === 'file') twin.files = files
    else if (/checkbox|radio/.test(type)) twin.checked = checked
    else twin.value = value
    if (choice) twin.setAttribute(CHOICE, choice)
  }
}

export function noteEntries(form: HTMLFormElement): void {
  for (const field of controlsIn(form)) statesWhenSent.set(field, stateOf(field))
}

export const entriesOf = (form: HTMLFormElement): Entry[] =>
  controlsIn(form).map((field) => ({
    ...keyOf(field),
    isNewer: statesWhenSent.get(field) !== stateOf(field),
    isFocused: hasFocusWithin(field),
    fill: fillerOf(field),
  }))

/** Leaves the server's value where it has the sent one, or has tidied it. After a redirect it may have lost them all. */
export function lostOrNewer(sent: Sent, again: HTMLFormElement, isRedirected: boolean): Entry[] {
  const held = namesHeldBy(again, sent)
  const mayBeLost = isRedirected || !echoes(again, sent)
  const isLost = ({ name, type }: Entry): boolean =>
    type === 'file' ||
    (mayBeLost &&
      type !== 'password' &&
      !held.includes(name) &&
      (isRedirected || !!sent.data.get(name)))
  return entriesOf(sent.form).map((entry) =>
    entry.isNewer || isLost(entry) ? entry : { ...entry, fill() {} },
  )
}

/** Gives the control in which the person was typing, if any. */
export function fillIn(form: HTMLFormElement, entries: Entry[]): HTMLElement | undefined {
  const unpaired = new Set(controlsIn(form))
  let typedIn: HTMLElement | undefined
  for (const entry of entries) {
    const isTwin = ({ name, type }: Pick<Entry, 'name' | 'type'>): boolean =>
      name === entry.name && type === entry.type
    const twin = [...unpaired].find((other) => isTwin(keyOf(other)))
    if (!twin) continue
    unpaired.delete(twin)
    entry.fill(twin)
    if (entry.isFocused && entry.isNewer) typedIn = twin
  }
  return typedIn
}
