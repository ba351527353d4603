// While a carrier sends a field's value under the field's own name, the field must send nothing,
// and the browser must not hold the shown text to rules that were written for the value.
import type { Field } from '../../control/text-box.ts'
import { setAttribute } from '../../dom/elements.ts'

/**
 * The attributes that are parked as `data-graft-*`, and what is left in their place. They are not
 * removed, so that the page's own removal shows, and its scripts still find a string.
 */
const BLANKS = { name: '', maxlength: '', minlength: '', pattern: '.*' }

export const PARKED = /* @__PURE__ */ Object.keys(BLANKS) as (keyof typeof BLANKS)[]

/** What is parked for each field. htmx 4 strips the attributes that record it, to settle a swap. */
const parkings = new WeakMap<Field, Map<string, string | null>>()

/** Parks what the page has set since the last call, and gives the field's name. */
export function parkAttributes(field: Field, names = PARKED): string | undefined {
  const parked = parkings.get(field) ?? new Map<string, string | null>()
  parkings.set(field, parked)
  for (const name of names) {
    const record = `data-graft-${name}`
    const value = field.getAttribute(name)
    const isBlank = value === BLANKS[name]
    parked.set(name, isBlank ? (field.getAttribute(record) ?? parked.get(name) ?? null) : value)
    setAttribute(field, record, parked.get(name)!)
    if (value !== null && !isBlank) field.setAttribute(name, BLANKS[name])
  }
  return parked.get('name') ?? undefined
}

export function unparkAttributes(field: Field): void {
  for (const name of PARKED) {
    const parked =
      field.getAttribute(`data-graft-${name}`) ?? parkings.get(field)?.get(name) ?? null
    if (parked === null) continue
    if (field.getAttribute(name) === BLANKS[name]) field.setAttribute(name, parked)
    field.removeAttribute(`data-graft-${name}`)
  }
  parkings.delete(field)
}

/** `maxlength` or `minlength`, parked or not. As in the DOM, -1 is no limit. */
export function lengthLimitOf(field: Field, name: 'maxlength' | 'minlength'): number {
  const text = field.getAttribute(name)
  if (text === null) return -1
  const limit = parseInt(text || field.getAttribute(`data-graft-${name}`)!)
  return limit >= 0 ? limit : -1
}

/** The browser's complaint if no text matches a parked `pattern`. It may be meant for any of them. */
export function patternProblemOf(field: Field, texts: string[]): string {
  const pattern = field.getAttribute('data-graft-pattern')
  if (pattern === null) return ''
  const probe = Object.assign(field.ownerDocument.createElement('input'), { pattern })
  for (const text of texts) {
    probe.value = text
    if (probe.validity.valid) return ''
  }
  return `${probe.validationMessage} ${field.title}`.trim()
}
