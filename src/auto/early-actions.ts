// Holds a click or a submit that comes before the behaviour which it is meant for.
import { requestSubmit } from '../control/forms.ts'
import { questionWords } from '../dom/words.ts'
import { hasQuestion, hold, TEXT_CONTROLS, withoutQuestion } from '../modal/confirm/question.ts'
import { CONFIRM, matches, type Need } from './needs.ts'
import { supply, waitingAmong, waitingIn, within } from './watch.ts'

/** After this long, the action goes on as it would with script off. */
const PATIENCE_MS = 3000

type Button = HTMLButtonElement

/** A person who waits clicks again, and means one action. */
const latest = new WeakMap<EventTarget, Event>()
let isReplaying = false

/** Those among the askers for which the kit's own dialog is not there. */
const unguarded = (askers: Element[]): Element[] =>
  askers.filter((asker) => waitingAmong([asker]).some(([, claim]) => claim === CONFIRM))

const isAgreed = ([asker]: Element[]): boolean =>
  !asker || confirm(asker.getAttribute('data-confirm')!.trim() || questionWords.confirmQuestion)

/** `candidates` are the elements whose question would be due, the nearest first. */
async function holdFor(
  event: Event,
  due: Need[],
  candidates: (Element | null | undefined)[],
  replay: () => void,
): Promise<void> {
  if (!due.length) return
  const target = event.target as Element
  const askers = candidates.filter((one): one is Element => !!one && hasQuestion(one))
  // What a replay sets off has had its wait.
  if (isReplaying) return void (isAgreed(unguarded(askers)) || hold(event))
  hold(event)
  latest.set(target, event)
  await within(PATIENCE_MS, Promise.all(due.map(supply)))

  // The page may have removed the element meanwhile, or made it into another.
  const isIntact = target.isConnected && askers.every((one) => one.isConnected && hasQuestion(one))
  const asking = unguarded(askers)
  if (latest.get(target) !== event || !isIntact || !isAgreed(asking)) return
  isReplaying = true
  withoutQuestion(asking[0] ? [...askers, (asking[0] as Button).form] : [], replay)
  isReplaying = false
}

/** The form itself, and the controls in it. */
const waitingFor = (form: HTMLFormElement): Need[] =>
  waitingIn(document).filter(([element, claim]) =>
    claim[1] === 'modal'
      ? element === form
      : form.contains(element) || (element as Button).form === form,
  )

function onClick(event: MouseEvent): void {
  const path = event.composedPath()
  const target = path[0] as Element
  if (event.button > 1 || !target.closest || target.closest(TEXT_CONTROLS)) return

  function isForClick([element, claim]: Need): boolean {
    if (claim === CONFIRM) return !matches(element, 'form') && hasQuestion(element)
    const isCancel = claim[2] === 'container' && !!target.closest('[href="about:blank"]')
    return !event.button && (claim[2] === 'link' || isCancel)
  }

  const around = waitingAmong(path).filter(isForClick)
  // Libraries such as htmx send a button's form with no submit event.
  const button = target.closest<Button>('button,[type=submit],[type=image]')
  const form = event.button ? null : button?.form
  const isSubmit = /submit|image/.test(button?.type ?? '')
  const candidates = [...around.map(([element]) => element), isSubmit ? form : null]
  const replay = (): unknown => target.dispatchEvent(new MouseEvent(event.type, event))
  holdFor(event, [...around, ...(form ? waitingFor(form) : [])], candidates, replay)
}

function onSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement
  const submitter = event.submitter as Button | null
  const due = [...waitingFor(form), ...waitingAmong([submitter])]
  holdFor(event, due, [submitter, form], () => {
    // Without its button, the form would go to another address or lack a value.
    if (!submitter || (submitter.isConnected && !submitter.disabled)) requestSubmit(form, submitter)
  })
}

export function holdEarlyActions(): void {
  addEventListener('click', onClick, true)
  addEventListener('auxclick', onClick, true)
  addEventListener('submit', onSubmit, true)
  // Going to a control is a new need for a part that has failed.
  addEventListener('focusin', ({ target }) => waitingAmong([target]).forEach(supply))
}
