// Fetches a part when the person turns to its element, and holds a click or a submit that comes before it.
import type { FetchPart } from '../build/parts.ts'
import { isSubmitButton, TEXT_CONTROLS } from '../control/forms.ts'
import { hasPass, hold, stopAction, type Pass } from '../control/gate.ts'
import { EARLY_STARTS } from '../derived/claims.ts'
import { matches, type Need } from './claims.ts'
import { arrived, fetchPartsWith, within } from './parts.ts'
import { supply, waitingAmong, waitingIn, watchPage } from './watch.ts'
import { loaderWords } from './words.ts'

/** After this long, the action goes on without the part. */
const LONGEST_HOLD_MS = 3000

const hasWaited: Pass = () => {}

/** The claims that the person has turned to. */
const wanted = new Set<unknown>()
/** Escape takes back whatever was held before it. */
let lastEscape = 0
let explanation: Element | undefined

function explainStop(sender: Element): void {
  explanation = document.createElement('p')
  explanation.role = 'alert'
  explanation.className = 'graft-field-problem'
  explanation.append(
    arrived.core?.message(loaderWords, 'partFailed', sender) ?? loaderWords.partFailed,
  )
  Element.prototype.after.call(sender, explanation)
  explanation.scrollIntoView({ block: 'nearest' })
}

/** `sender` is the button or the form, if the action sends one. */
async function holdFor(event: Event, due: Need[], sender?: Element): Promise<void> {
  if (sender) explanation?.remove()
  if (!due.length) return
  if (!hasPass(hasWaited)) {
    const release = hold(event)
    await within(LONGEST_HOLD_MS, Promise.all(due.map(supply)))
    if (lastEscape > event.timeStamp) return
    // A morph may have made the element that was pressed into another.
    if (due.every(({ element, claim }) => !claim.wake || matches(element, claim.selector)))
      release(hasWaited)
  } else if (
    sender &&
    due.some(({ element, claim }) => claim.vital && matches(element, claim.vital))
  ) {
    stopAction(event)
    explainStop(sender)
  } else {
    const need = due.find(({ claim }) => claim.instead)
    need?.claim.instead!(event, need.element as HTMLElement)
  }
}

function onClick(event: MouseEvent): void {
  const path = event.composedPath()
  const nearest = (selector: string): HTMLButtonElement | undefined =>
    path.find((node) => matches(node, selector)) as HTMLButtonElement | undefined
  // Of the other buttons, only the middle one does anything, and only on a link.
  if (nearest(TEXT_CONTROLS) || event.button > (nearest('a[href]') ? 1 : 0)) return
  const pressed = waitingAmong(path).filter(
    ({ element, claim }) => claim.wake === 'intent' && !matches(element, 'form'),
  )
  // Libraries such as htmx send a button's form with no submit event.
  const button = nearest('button,[type=submit],[type=image]')
  const form = button?.form
  holdFor(
    event,
    [...pressed, ...(form ? waitingIn(form) : [])],
    form && isSubmitButton(button) ? button : undefined,
  )
}

function onSubmit(event: SubmitEvent): void {
  const { submitter, target } = event
  const form = target as HTMLFormElement
  holdFor(event, [...waitingIn(form), ...waitingAmong([submitter, form])], submitter ?? form)
}

/** The focus and a press also try a failed part again. A pointer that only passes does not. */
function onIntent(event: Event): void {
  for (const need of waitingAmong(event.composedPath())) {
    if (event.type !== 'pointerover' || !wanted.has(need.claim)) supply(need)
    wanted.add(need.claim)
  }
}

/** Starts the loader, which gets its parts from `fetchPart`. */
export function startLoader(fetchPart: FetchPart): void {
  fetchPartsWith(fetchPart)
  for (const start of EARLY_STARTS) start(fetchPart)
  watchPage()
  addEventListener('click', onClick, true)
  addEventListener('auxclick', onClick, true)
  // This comes before the checks of any part, since no part is there yet.
  addEventListener('submit', onSubmit, true)
  addEventListener(
    'keydown',
    ({ key, timeStamp }) => key === 'Escape' && (lastEscape = timeStamp),
    true,
  )
  addEventListener('pointerover', onIntent, true)
  addEventListener('pointerdown', onIntent, true)
  addEventListener('focusin', onIntent, true)
}
