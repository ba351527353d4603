// Fetches a part when the person turns to its element, and holds a click or a submit that comes before it.
import { registeredSelectors, type FetchPart } from '../build/parts.ts'
import { TEXT_CONTROLS } from '../control/forms.ts'
import { hasPass, hold, stopAction } from '../control/gate.ts'
import { EARLY_STARTS } from '../derived/claims.ts'
import { transient } from '../dom/additions.ts'
import { ANY_CLAIM, matches, type Need } from './claims.ts'
import { arrived, fetchPartsWith, within } from './parts.ts'
import { supply, waitingAmong, waitingIn, watchPage } from './watch.ts'
import { loaderWords } from './words.ts'

/** After this long, the action goes on without the part. */
const LONGEST_HOLD_MS = 3000

/** These close a dialog or start afresh, and so lose nothing that a server was to get. */
const HARMLESS = '[formmethod=dialog],[method=dialog],[method=dialog] *,[type=reset]'

/** The claims that the person has turned to. */
const wanted = new Set<unknown>()
/** The last action that was held for an intent. Escape takes it back, and so does the next one. */
let lastIntent: Event | undefined
let explanation: Element | undefined

const isVital = ({ element, claim }: Need): boolean =>
  !!claim.vital && matches(element, claim.vital)

const maySend = (sender: unknown): boolean => !matches(sender, HARMLESS)

function explainStop(form: Element): void {
  // It stands out even where the styles have not come either.
  explanation = transient(document.createElement('strong'))
  explanation.role = 'alert'
  explanation.className = 'graft-field-problem'
  explanation.append(
    arrived.core?.message(loaderWords, 'partFailed', form) ?? loaderWords.partFailed,
  )
  Element.prototype.append.call(form, explanation)
  explanation.scrollIntoView({ block: 'nearest' })
}

/** `target` is what the action is for. `sender` is the button or the form, if the action may send one. */
async function holdFor(
  event: Event,
  target: Element | undefined,
  due: Need[],
  sender?: Element,
): Promise<void> {
  const awaited = due.filter(({ element }) => !hasPass(element))
  if (sender) explanation?.remove()
  if (awaited.length) {
    const release = hold(event, { target })
    const intents = awaited.filter(({ claim }) => claim.wake)
    if (intents.length) lastIntent = event
    await within(LONGEST_HOLD_MS, Promise.all(awaited.map(supply)))
    // A morph may have made the element that was pressed into another.
    if (
      intents.every(
        ({ element, claim }) => lastIntent === event && matches(element, claim.selector),
      )
    )
      release(...awaited.map(({ element }) => element))
  } else if (due.some(isVital) && maySend(sender)) {
    stopAction(event)
    explainStop((sender as HTMLButtonElement).form ?? sender!)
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
  const controls = button?.form ? waitingIn(button.form) : []
  // Not what was hit, since an icon may be drawn anew meanwhile.
  const target = nearest('a,button,input') ?? pressed[0]?.element
  holdFor(event, target, [...pressed, ...controls], button)
}

function onSubmit(event: SubmitEvent): void {
  const { submitter, target } = event
  const form = target as HTMLFormElement
  holdFor(event, form, [...waitingIn(form), ...waitingAmong([submitter, form])], submitter ?? form)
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
  // A second loader on the page leaves the markup to the first.
  if (registeredSelectors().has(ANY_CLAIM)) return
  registeredSelectors().add(ANY_CLAIM)
  for (const start of EARLY_STARTS) start(fetchPart)
  watchPage()
  addEventListener('click', onClick, true)
  addEventListener('auxclick', onClick, true)
  // This comes before the checks of any part, since no part is there yet.
  addEventListener('submit', onSubmit, true)
  addEventListener('keydown', ({ key }) => key === 'Escape' && (lastIntent = undefined), true)
  addEventListener('pointerover', onIntent, true)
  addEventListener('pointerdown', onIntent, true)
  addEventListener('focusin', onIntent, true)
}
