import { isSubmitButton, TEXT_CONTROLS } from '../../control/forms.ts'
import { addCheck, passGate, stopAction } from '../../control/gate.ts'
import { listenFirst } from '../../dom/listen-first.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { askWhile } from './confirm-modal.ts'
import { askFirst, hasQuestion } from './question.ts'
import { questionWords } from './words.ts'

const MIDDLE_BUTTON = 1

const guarded = new WeakSet<Element>()
/** The questions that are open, by their element. */
const asking = new WeakMap<Element, AbortController>()

const asks = (element: Element): boolean => guarded.has(element) && hasQuestion(element)

const guardSubmits = /* @__PURE__ */ listenFirst(['submit'], passGate, () =>
  addCheck('question', checkSubmit),
)

/** Holds back the click or submit of an element with `data-confirm` until the person agrees. */
export function confirmGuard(element: HTMLElement): Cleanup {
  guarded.add(element)
  function unguard(): void {
    guarded.delete(element)
    if (!element.isConnected) asking.get(element)?.abort()
  }
  if (element instanceof HTMLFormElement) return all(unguard, guardSubmits(element))
  const onClick = (event: MouseEvent): void => checkClick(element, event)
  // Each listener captures, to run ahead of the page's own.
  return all(
    unguard,
    listen(element, 'click', onClick, true),
    element.matches('a[href]') ? listen(element, 'auxclick', onClick, true) : undefined,
    // requestSubmit(button) submits without a click.
    guardSubmits(element),
  )
}

function checkClick(element: HTMLElement, event: MouseEvent): void {
  if (!asks(element) || event.button > MIDDLE_BUTTON) return
  if ((event.target as Element).closest(TEXT_CONTROLS)) return
  const button = element as HTMLButtonElement
  const { form } = button
  const validates = form && isSubmitButton(button) && !form.noValidate && !button.formNoValidate
  // There is no point in asking about a form that the browser will refuse.
  if (validates && !form.reportValidity()) stopAction(event)
  else ask(event, element, element)
}

function checkSubmit(event: SubmitEvent): void {
  const { submitter, target } = event
  const asker = submitter && asks(submitter) ? submitter : (target as HTMLFormElement)
  if (asks(asker)) ask(event, asker, submitter ?? undefined)
}

function ask(event: Event, asker: HTMLElement, opener: HTMLElement | undefined): void {
  // An element in a toast stays within reach of a second click.
  if (asking.has(asker)) return stopAction(event)
  const withdrawal = new AbortController()
  const accept = asker.getAttribute('data-confirm-accept') ?? undefined
  asking.set(asker, withdrawal)
  askFirst(event, asker, (question = message(questionWords, 'confirmQuestion', asker)) =>
    askWhile(withdrawal.signal, question, { opener, accept }).finally(() => asking.delete(asker)),
  )
}
