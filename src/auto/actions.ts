// Fetches a part when the person turns to its element, and holds a click or a submit that comes before it.
import type { LoaderClaim } from '../build/manifest.ts'
import { isSubmitButton, TEXT_CONTROLS } from '../control/forms.ts'
import { addCheck, hasPass, hold, passGate, stopAction, type Pass } from '../control/gate.ts'
import { transient } from '../dom/additions.ts'
import { create } from '../dom/elements.ts'
import { matches, type Need } from './claims.ts'
import { arrived, within } from './parts.ts'
import type { Watch } from './watch.ts'
import { loaderWords } from './words.ts'

/** After this long, the action goes on without the part. */
const PATIENCE_MS = 3000

type Button = HTMLButtonElement

const hasWaited: Pass = (replay) => replay()

const isVital = ({ element, claim }: Need): boolean =>
  !!claim.vital && matches(element, `:is(${claim.vital}):not(:disabled)`)

export function watchActions({ waitingAmong, overdue, supply }: Watch): void {
  const hovered = new Set<LoaderClaim>()
  let explanation: Element | undefined

  /** `sender` is the button or the form, if the action sends one. */
  function goWithout(event: Event, due: Need[], sender?: Element): void {
    const vital = sender && due.find(isVital)
    if (!vital) {
      const need = due.find(({ claim }) => claim.instead)
      return need?.claim.instead!(event, need.element as HTMLElement)
    }
    stopAction(event)
    const text = arrived.core?.message(loaderWords, 'partFailed', sender) ?? loaderWords.partFailed
    explanation = transient(create('p', { role: 'alert', class: 'graft-field-problem' }, text))
    Element.prototype.after.call(sender, explanation)
    explanation.scrollIntoView({ block: 'nearest' })
  }

  async function holdFor(event: Event, due: Need[], sender?: Element): Promise<void> {
    if (sender) explanation?.remove()
    if (!due.length) return
    if (hasPass(hasWaited)) return goWithout(event, due, sender)
    const release = hold(event)
    await within(PATIENCE_MS, Promise.all(due.map(supply)))
    // A morph may have made the element that was pressed into another.
    const isIntact = ({ element, claim }: Need): boolean =>
      claim.wake !== 'intent' || matches(element, claim.selector)
    if (due.every(isIntact)) release(hasWaited)
  }

  const waitingIn = (form: HTMLFormElement): Need[] =>
    overdue().filter(
      ({ element, claim }) =>
        claim.wake !== 'intent' &&
        element !== form &&
        (form.contains(element) || (element as Button).form === form),
    )

  function onClick(event: MouseEvent): void {
    const path = event.composedPath()
    const isInside = (selector: string): boolean => path.some((node) => matches(node, selector))
    // Of the other buttons, only the middle one does anything, and only on a link.
    if (isInside(TEXT_CONTROLS) || (event.button && (event.button > 1 || !isInside('a[href]'))))
      return
    const pressed = waitingAmong(path).filter(
      ({ element, claim }) => claim.wake === 'intent' && !matches(element, 'form'),
    )
    // Libraries such as htmx send a button's form with no submit event.
    const button = path.find((node) => matches(node, 'button,[type=submit],[type=image]')) as
      Button | undefined
    const form = button?.form
    const sender = form && isSubmitButton(button) ? button : undefined
    holdFor(event, [...pressed, ...(form ? waitingIn(form) : [])], sender)
  }

  function onSubmit(event: SubmitEvent): void {
    const { submitter, target } = event
    const form = target as HTMLFormElement
    holdFor(event, [...waitingIn(form), ...waitingAmong([submitter, form])], submitter ?? form)
  }

  /** The focus and a press also try a failed part again. A pointer that only passes does not. */
  function onIntent(event: Event): void {
    for (const need of waitingAmong(event.composedPath())) {
      if (event.type !== 'pointerover' || !hovered.has(need.claim)) supply(need)
      hovered.add(need.claim)
    }
  }

  addCheck('parts', onSubmit)
  addEventListener('submit', passGate, true)
  addEventListener('click', onClick, true)
  addEventListener('auxclick', onClick, true)
  for (const type of ['pointerover', 'pointerdown', 'focusin'])
    addEventListener(type, onIntent, true)
}
