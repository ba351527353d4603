// After an answer the person goes on with a text, where a browser would start them at its beginning.
import { soon } from '../../dom/timing.ts'
import { focusedElement, focusInside } from '../dialog/focus.ts'

/** The browser brings this back to the end of the text that it shows. */
const FAR = 2 ** 30

function putCaretAtEnd(field: HTMLInputElement): void {
  if (field.isContentEditable) return getSelection()?.collapse(field, field.childNodes.length)
  // A field that selects its text has its reasons, and a caret that has moved is the person's.
  if (field.selectionEnd || !field.setSelectionRange) return
  if (field.selectionEnd === 0) return field.setSelectionRange(FAR, FAR)
  if (!/^(email|number)$/.test(field.type)) return
  // These two have no selection for scripts, but a new value moves their caret.
  const { value } = field
  field.value = ''
  field.value = value
}

export function focusAfterAnswer(dialog: HTMLElement, typedIn?: HTMLElement): void {
  focusInside(dialog)
  let last: Element | undefined
  function settle(): void {
    // An editable takes no focus until it has its behaviour.
    if (last !== typedIn) typedIn?.focus()
    const focused = focusedElement()
    if (focused && dialog.contains(focused)) putCaretAtEnd(focused as HTMLInputElement)
    last = focused
  }
  settle()
  soon(settle)
}
