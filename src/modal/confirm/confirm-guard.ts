import { isSubmitButton, requestSubmit, TEXT_CONTROLS, VALIDATED } from '../../control/forms.ts'
import { addCheck, hold, passGate, stopAction } from '../../control/gate.ts'
import { create } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { ask } from './ask.ts'
import { hasQuestion, questionOf, suspendQuestions } from './question.ts'
import { questionWords } from './words.ts'

const MIDDLE_BUTTON = 1

const guarded = new WeakSet<Element>()
/** The questions that are open, by their element. */
const asking = new WeakMap<Element, AbortController>()

const asks = (element: Element): boolean => guarded.has(element) && hasQuestion(element)

/** Holds back the click or submit of an element with `data-confirm` until the person agrees. */
export function confirmGuard(element: HTMLElement): Cleanup {
  guarded.add(element)
  function unguard(): void {
    guarded.delete(element)
    if (!element.isConnected) asking.get(element)?.abort()
  }
  // Even for a button, since requestSubmit(button) submits without a click.
  addCheck('question', checkSubmit)
  // The gate stays for the page. A submit does not leave a shadow root.
  const root = element.getRootNode()
  for (const target of root instanceof ShadowRoot ? [window, root] : [window])
    target.addEventListener('submit', passGate, true)
  if (element instanceof HTMLFormElement) return unguard
  const onClick = (event: MouseEvent): void => checkClick(element, event)
  // Each listener captures, to run ahead of the page's own.
  return all(
    unguard,
    listen(element, 'click', onClick, true),
    element.matches('a[href]') ? listen(element, 'auxclick', onClick, true) : undefined,
  )
}

/** The gate shows such a form's problems. If there are none by then, it asks. */
const isRefusedByKit = (form: HTMLFormElement, button: HTMLButtonElement): boolean =>
  isSubmitButton(button) && !button.formNoValidate && form.matches(`${VALIDATED}:invalid`)

function checkClick(element: HTMLElement, event: MouseEvent): void {
  if (!asks(element) || event.button > MIDDLE_BUTTON) return
  if ((event.target as Element).closest(TEXT_CONTROLS)) return
  const button = element as HTMLButtonElement
  const { form } = button
  const validates = form && isSubmitButton(button) && !form.noValidate && !button.formNoValidate
  // There is no point in asking about a form that the browser will refuse.
  if (validates && !form.reportValidity()) stopAction(event)
  else if (form && isRefusedByKit(form, button)) {
    stopAction(event)
    requestSubmit(form, button)
  } else askFirst(event, element, element)
}

function checkSubmit(event: SubmitEvent): void {
  const { submitter, target } = event
  const asker = submitter && asks(submitter) ? submitter : (target as HTMLFormElement)
  if (asks(asker)) askFirst(event, asker, submitter ?? undefined)
}

async function askFirst(
  event: Event,
  asker: HTMLElement,
  opener: HTMLElement | undefined,
): Promise<void> {
  // An element in a toast stays within reach of a second click.
  if (asking.has(asker)) return stopAction(event)
  const release = hold(event, { target: event.type === 'submit' ? undefined : asker })
  const question = questionOf(asker) || message(questionWords, 'confirmQuestion', asker)
  const accept = asker.getAttribute('data-confirm-accept') ?? undefined
  const withdrawal = new AbortController()
  asking.set(asker, withdrawal)
  const isAgreed = await ask(question, { opener, accept, signal: withdrawal.signal })
  asking.delete(asker)
  if (isAgreed && asker.isConnected)
    release(() => all(suspendQuestions(asker), sendAgreement(asker)))
}

/** A server cannot otherwise tell an answered question from one that a missing script never asked. */
function sendAgreement(asker: HTMLElement): Cleanup | undefined {
  const name = asker.getAttribute('data-confirm-submit-as')
  const form = asker instanceof HTMLFormElement ? asker : (asker as HTMLButtonElement).form
  if (!name || !form) return undefined
  const input = create('input', { type: 'hidden', name, value: '1' })
  // A control named "append" would hide the form's own method.
  Element.prototype.append.call(form, input)
  return () => input.remove()
}
