// What is known of `data-confirm` without a dialog, and so before one has been fetched.
import { TEXT_CONTROLS } from '../../control/forms.ts'
import type { Cleanup } from '../../dom/listen.ts'

const ATTRIBUTE = 'data-confirm'

export const questionOf = (element: Element): string | undefined =>
  element.getAttribute(ATTRIBUTE)?.trim()

/** Validation libraries use the attribute on text controls. */
export const hasQuestion = (element: Element): boolean =>
  (questionOf(element) ?? 'false') !== 'false' &&
  !Element.prototype.matches.call(element, TEXT_CONTROLS)

/** For an action that was agreed to. With no question, neither the kit nor @rails/ujs asks again. */
export function suspendQuestions(asker: Element): Cleanup {
  const restorers = [asker, (asker as HTMLButtonElement).form].map((element) => {
    const question = element?.getAttribute?.(ATTRIBUTE)
    if (typeof question !== 'string') return undefined
    element!.removeAttribute(ATTRIBUTE)
    return () => element!.hasAttribute(ATTRIBUTE) || element!.setAttribute(ATTRIBUTE, question)
  })
  return () => restorers.forEach((restore) => restore?.())
}
