import { isFocused } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'

/** Leads the select's focus to its input, and tells the page of the input's as if it were the select's. */
export function shareFocus(select: HTMLSelectElement, input: HTMLElement, box: Element): Cleanup {
  function passOn({ type, bubbles, relatedTarget }: FocusEvent): void {
    if (relatedTarget !== select && !box.contains(relatedTarget as Node | null))
      select.dispatchEvent(new FocusEvent(type, { bubbles, composed: true, relatedTarget }))
  }

  /** Going on to the input is not leaving, and must not make a form library validate. */
  function hideHandover(event: FocusEvent): void {
    if (event.relatedTarget === input) event.stopImmediatePropagation()
  }

  return all(
    // Its label, and the browser's own validation, lead here. Leaving later takes its bubble away.
    listen(select, 'focus', () => setTimeout(() => isFocused(select) && input.focus())),
    listen(select, 'blur', hideHandover, true),
    listen(select, 'focusout', hideHandover, true),
    ...(['focus', 'focusin', 'blur', 'focusout'] as const).map((type) =>
      listen(box, type, passOn, box !== input),
    ),
  )
}
