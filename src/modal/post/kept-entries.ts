// A refused form comes back without its files, without what was typed since, and at times with nothing.
import { fieldsOf, nameOf, namesHeldBy } from './recognise.ts'

type Field = HTMLInputElement

const statesWhenSent = new WeakMap<Element, string>()

const chosenIn = (select: HTMLSelectElement): string[] =>
  [...select.selectedOptions].map(({ value }) => value)

const stateOf = (field: Field | HTMLSelectElement): string =>
  field instanceof HTMLSelectElement ? `${chosenIn(field)}` : `${field.checked} ${field.value}`

export function noteEntries(form: HTMLFormElement): void {
  for (const field of fieldsOf(form)) statesWhenSent.set(field, stateOf(field))
}

function copyEntry(from: Field | HTMLSelectElement, to: Field | HTMLSelectElement): void {
  if (from instanceof HTMLSelectElement) {
    const chosen = chosenIn(from)
    for (const option of (to as HTMLSelectElement).options)
      option.selected = chosen.includes(option.value)
  } else if (from.type === 'file') (to as Field).files = from.files
  else if (/checkbox|radio/.test(from.type)) (to as Field).checked = from.checked
  else to.value = from.value
}

/** After a redirect, the server may have lost the input, so whatever differs is put back. */
export function keepEntries(
  sent: HTMLFormElement,
  again: HTMLFormElement,
  isRedirected: boolean,
): void {
  const held = namesHeldBy(again, sent)
  const unpaired = new Set(fieldsOf(again))
  for (const field of fieldsOf(sent)) {
    const name = nameOf(field)
    const twin = [...unpaired].find((other) => other.name === name && other.type === field.type)
    if (!twin) continue
    unpaired.delete(twin)
    const isLost = field.type === 'file' || (isRedirected && !held.includes(name))
    const isNewer = statesWhenSent.get(field) !== stateOf(field)
    if (isNewer || (isLost && field.type !== 'password')) copyEntry(field, twin)
  }
}
