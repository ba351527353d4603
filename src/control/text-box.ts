import { isFocused } from '../dom/elements.ts'
import type { Cleanup } from '../dom/listen.ts'

export type Field = HTMLInputElement | HTMLTextAreaElement

export type Selection = [start: number, end: number]

/** What the box shows. A typed field's own `value` gives something else. */
export const textIn = (field: Field): string =>
  Reflect.get(Object.getPrototypeOf(field), 'value', field)

export const hasCaret = (field: Field): boolean => typeof field.selectionStart === 'number'

export const selectionOf = (field: Field): Selection => [
  field.selectionStart ?? 0,
  field.selectionEnd ?? 0,
]

/** Testing Library's user-event keeps a text of its own, and wraps this method to hear of changes. */
export const isUnderUserEvent = (field: Field): boolean => Object.hasOwn(field, 'setRangeText')

/** Where the DOM is itself a script, a write reads and assigns `value` on its way. That is not the page's doing. */
let isWriting = false

export function replaceText(field: Field, text: string): void {
  isWriting = true
  try {
    if (isUnderUserEvent(field) && hasCaret(field)) field.setRangeText('', 0, 0)
    Reflect.set(Object.getPrototypeOf(field), 'value', text, field)
  } finally {
    isWriting = false
  }
}

/** Past React's own `value` property, so that React sees the text as the person's change. */
export function writeText(field: Field, text: string, selection?: Selection): void {
  if (textIn(field) !== text) replaceText(field, text)
  if (!selection || !hasCaret(field)) return
  if (selection[0] === field.selectionStart && selection[1] === field.selectionEnd) return
  // Safari moves focus to a field whose selection is set.
  if (isFocused(field)) field.setSelectionRange(...selection)
}

/** Calls back after a script assigns `field.value`, which fires no event. */
export function watchAssignments(
  field: Field | HTMLSelectElement,
  onAssign: (text: string) => void,
  property = 'value',
): Cleanup {
  function hear(value: unknown, assign: Assign): void {
    assign(value)
    onAssign(`${value ?? ''}`)
  }
  return interceptAssignments(field, hear, property)
}

/** Does what the assignment would have done, for other libraries' setters too. */
export type Assign = (value: unknown) => void

/** Has a script's assignments to `field.value` go through `intercept`, and with `read` its readings too. */
export function interceptAssignments(
  field: Field | HTMLSelectElement,
  intercept: (value: unknown, assign: Assign) => void,
  property = 'value',
  read?: () => unknown,
): Cleanup {
  const prototype = Object.getPrototypeOf(field)
  const earlier = Object.getOwnPropertyDescriptor(field, property)
  let isWatching = true
  function assign(value: unknown): void {
    if (earlier?.set) earlier.set.call(field, value)
    else Reflect.set(prototype, property, value, field)
  }
  function set(value: unknown): void {
    // user-event types by assigning a `String` object, and sends its `input` event afterwards.
    const isTyped = value instanceof String && isUnderUserEvent(field as Field)
    if (isWatching && !isTyped && !isWriting) intercept(value, assign)
    else assign(value)
  }
  Object.defineProperty(field, property, {
    configurable: true,
    get: () =>
      isWatching && read && !isWriting ? read() : Reflect.get(prototype, property, field),
    set,
  })
  return () => {
    isWatching = false
    // Another library may have wrapped this setter since, and then it has to stay.
    if (Object.getOwnPropertyDescriptor(field, property)?.set !== set) return
    if (earlier) Object.defineProperty(field, property, earlier)
    else Reflect.deleteProperty(field, property)
  }
}

/** Leaves a step each way in the browser's history, which Firefox empties on each write. */
export function primeMenu(field: Field): void {
  const { scrollTop, scrollLeft, selectionDirection, ownerDocument: page } = field
  const value = textIn(field)
  const selection = selectionOf(field)
  const limit = field.getAttribute('maxlength')
  field.removeAttribute('maxlength')
  writeText(field, `${value}.`, [value.length, value.length + 1])
  page.execCommand('delete')
  field.setSelectionRange(0, 0)
  page.execCommand('insertText', false, '.')
  page.execCommand('undo')
  writeText(field, value, selection)
  Object.assign(field, { selectionDirection, scrollTop, scrollLeft })
  if (limit !== null) field.setAttribute('maxlength', limit)
}
