// What is known of `data-confirm` without a dialog, and so before one has been fetched.
import { TEXT_CONTROLS } from '../../control/forms.ts'
import { hold } from '../../control/gate.ts'

/** Validation libraries use the attribute on text controls. */
export const hasQuestion = (element: Element): boolean =>
  (element.getAttribute('data-confirm') ?? 'false').trim() !== 'false' &&
  (element instanceof HTMLFormElement || !element.matches(TEXT_CONTROLS))

/** With no question, nobody asks again: neither the kit, nor a library such as @rails/ujs. */
function withoutQuestion(elements: (Element | null | undefined)[], action: () => void): void {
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

/** Holds a click or a submit until `ask` says yes. It is given the page's own question, if there is one. */
export async function askFirst(
  event: Event,
  asker: HTMLElement,
  ask: (question: string | undefined) => boolean | Promise<boolean>,
): Promise<void> {
  const release = hold(event, { target: event.type === 'submit' ? undefined : asker })
  const isAgreed = await ask(asker.getAttribute('data-confirm')!.trim() || undefined)
  const answered = [asker, (asker as HTMLButtonElement).form, (event as SubmitEvent).submitter]
  if (isAgreed && asker.isConnected) release((replay) => withoutQuestion(answered, replay))
}
