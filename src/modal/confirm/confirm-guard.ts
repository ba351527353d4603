import { requestSubmit } from '../../control/forms.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { message, questionWords } from '../../dom/messages.ts'
import { askWhile } from './confirm-modal.ts'
import { hasQuestion, hold, TEXT_CONTROLS, withoutQuestion } from './question.ts'

const MIDDLE_BUTTON = 1

const guarded = new WeakSet<Element>()
/** The questions that are open, by their element. */
const asking = new WeakMap<Element, AbortController>()
/** The element whose confirmed action is being replayed right now. */
let approved: Element | undefined

const asks = (element: Element): boolean => guarded.has(element) && hasQuestion(element)

/** Holds back the click or submit of an element with `data-confirm` until the person agrees. */
export function confirmGuard(element: HTMLElement): Cleanup {
  guarded.add(element)
  function unguard(): void {
    guarded.delete(element)
    if (!element.isConnected) asking.get(element)?.abort()
  }
  // Each listener captures, to run ahead of the page's own.
  if (element instanceof HTMLFormElement) return all(unguard, guardSubmits(element))
  const { form } = element as Partial<HTMLButtonElement>
  const onClick = (event: MouseEvent): void => guardClick(element, event)
  return all(
    unguard,
    listen(element, 'click', onClick, true),
    element.matches('a[href]') ? listen(element, 'auxclick', onClick, true) : undefined,
    // requestSubmit(button) submits without a click.
    form ? guardSubmits(form) : undefined,
  )
}

function guardClick(element: HTMLElement, event: MouseEvent): void {
  if (element === approved || !asks(element) || event.button > MIDDLE_BUTTON) return
  if ((event.target as Element).closest(TEXT_CONTROLS)) return
  hold(event)
  const { form, type, formNoValidate } = element as Partial<HTMLInputElement>
  const validates =
    form && (type === 'submit' || type === 'image') && !form.noValidate && !formNoValidate
  // There is no point in asking about a form that the browser will refuse.
  if (validates && !form.reportValidity()) return

  const { shiftKey, altKey, clientX, clientY } = event
  const opensTab = event.button === MIDDLE_BUTTON || event.ctrlKey || event.metaKey
  const details = { clientX, clientY, shiftKey, altKey, ctrlKey: opensTab, metaKey: opensTab }
  ask(element, element, () => {
    element.dispatchEvent(
      new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, ...details }),
    )
  })
}

function guardSubmits(form: HTMLFormElement): Cleanup {
  const onSubmit = (event: SubmitEvent): void => {
    const { submitter } = event
    const asker = submitter && asks(submitter) ? submitter : form
    if (asker === approved || !asks(asker)) return
    hold(event)
    ask(asker, submitter ?? undefined, () => requestSubmit(form, submitter))
  }
  return listen(form, 'submit', onSubmit, true)
}

async function ask(
  asker: HTMLElement,
  opener: HTMLElement | undefined,
  replay: () => void,
): Promise<void> {
  const question =
    asker.getAttribute('data-confirm')?.trim() || message(questionWords, 'confirmQuestion', asker)
  const accept = asker.getAttribute('data-confirm-accept') ?? undefined
  // An element in a toast stays within reach of a second click.
  if (asking.has(asker)) return
  const withdrawal = new AbortController()
  asking.set(asker, withdrawal)
  const isAccepted = await askWhile(withdrawal.signal, question, { opener, accept })
  asking.delete(asker)
  if (!isAccepted || !asker.isConnected) return
  approved = asker
  try {
    withoutQuestion([asker, (asker as Partial<HTMLButtonElement>).form, opener], replay)
  } finally {
    approved = undefined
  }
}
