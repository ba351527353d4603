// What is known of `data-confirm` without a dialog, and so before one has been fetched.

/** A click on one of these starts no action. Validation libraries use the attribute on them too. */
export const TEXT_CONTROLS =
  'textarea,select,input:not([type=submit],[type=image],[type=button],[type=reset],[type=checkbox],[type=radio],[type=file])'

export const hasQuestion = (element: Element): boolean =>
  (element.getAttribute('data-confirm') ?? 'false').trim() !== 'false' &&
  (element instanceof HTMLFormElement || !element.matches(TEXT_CONTROLS))

export function hold(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Libraries such as @rails/ujs read the same attribute, and would ask once more. */
export function withoutQuestion(
  elements: (Element | null | undefined)[],
  action: () => void,
): void {
  const questions = [...new Set(elements)].flatMap((element) => {
    const question = element?.getAttribute('data-confirm')
    return element && typeof question === 'string' ? [{ element, question }] : []
  })
  for (const { element } of questions) element.removeAttribute('data-confirm')
  action()
  for (const { element, question } of questions) {
    if (!element.hasAttribute('data-confirm')) element.setAttribute('data-confirm', question)
  }
}
