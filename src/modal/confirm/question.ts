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
  const questions = elements.map((element) => {
    const question = element?.getAttribute('data-confirm')
    element?.removeAttribute('data-confirm')
    return question
  })
  action()
  elements.forEach((element, index) => {
    const question = questions[index]
    if (typeof question === 'string' && !element!.hasAttribute('data-confirm'))
      element!.setAttribute('data-confirm', question)
  })
}
