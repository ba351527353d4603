import { isFocused } from '../dom/elements.ts'

export type Field = HTMLInputElement | HTMLTextAreaElement

export type Selection = [start: number, end: number]

export const hasCaret = (field: Field): boolean => typeof field.selectionStart === 'number'

export const selectionOf = (field: Field): Selection => [
  field.selectionStart ?? 0,
  field.selectionEnd ?? 0,
]

/** Testing Library's user-event keeps a text of its own, and wraps this method to hear of changes. */
export const isUnderUserEvent = (field: Field): boolean => Object.hasOwn(field, 'setRangeText')

/** happy-dom carries out `setRangeText` by assigning `value`, which is no script's text. */
export let isTellingUserEvent = false

function replaceText(field: Field, text: string): void {
  if (isUnderUserEvent(field) && hasCaret(field)) {
    isTellingUserEvent = true
    field.setRangeText('', 0, 0)
    isTellingUserEvent = false
  }
  Reflect.set(Object.getPrototypeOf(field), 'value', text, field)
}

/** Past React's own `value` property, so that React sees the text as the person's change. */
export function writeText(field: Field, text: string, selection?: Selection): void {
  if (field.value !== text) replaceText(field, text)
  if (!selection || !hasCaret(field)) return
  if (selection[0] === field.selectionStart && selection[1] === field.selectionEnd) return
  // Safari moves focus to a field whose selection is set.
  if (isFocused(field)) field.setSelectionRange(...selection)
}
