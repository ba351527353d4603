// The one gate that a submit passes, ahead of the page's listeners. A check can stop the submit, or hold
// it and release it later. A click or a key that leads to one can be held in the same way.
import type { Cleanup } from '../dom/listen.ts'
import { sharedState } from '../dom/shared-state.ts'
import { requestSubmit } from './forms.ts'

type Check = (event: SubmitEvent) => void

/**
 * What lets a replay past the check that held it: an element that has been waited for, or a function that
 * is called first and returns its undoing.
 */
type Pass = Element | (() => Cleanup)

/** Lets a held action go on. One that is never released is dropped. */
export type Release = (...passes: Pass[]) => void

/**
 * In the order of their turns. Nobody is asked about a form whose values are wrong, or not known yet. The check
 * of the whole form also hears of a submit that one control has stopped, since it lists every problem.
 */
const checks = {
  values: new Set<Check>(),
  lookUps: new Set<Check>(),
  whole: new Set<Check>(),
  question: new Set<Check>(),
}
const checked = /* @__PURE__ */ new WeakSet<Event>()

// Shared, since an action may be held by the loader first and by a part afterwards.
const holds = /* @__PURE__ */ sharedState('heldActions', () => ({
  /** The passes of the action that is being replayed. */
  passes: [] as Pass[],
  latest: new WeakMap<EventTarget, Event>(),
}))

/** A check hears of every form, and finds its own controls there. */
export function addCheck(turn: keyof typeof checks, check: Check): void {
  checks[turn].add(check)
}

/** The capturing listener for `submit`, on the window and on each shadow root that has a client. */
export function passGate(event: Event): void {
  if (checked.has(event)) return
  checked.add(event)
  for (const turn of Object.values(checks)) {
    const isHeld = holds().latest.get(event.target!) === event
    for (const check of turn)
      if (turn === checks.whole ? !isHeld : !isStopped(event)) check(event as SubmitEvent)
  }
}

export const isStopped = (event: Event): boolean => event.defaultPrevented && event.cancelBubble

export function stopAction(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** No script can send a middle click, but Ctrl or Command opens a tab too. */
function clickAgain(target: Element, click: MouseEvent): void {
  // A key has no place, and an image button would send that of the window's corner.
  if (!click.detail && target.matches('[type=image]')) return (target as HTMLElement).click()
  const { clientX, clientY, shiftKey, altKey } = click
  const opensTab = !!click.button || click.ctrlKey || click.metaKey
  const details = { clientX, clientY, shiftKey, altKey, ctrlKey: opensTab, metaKey: opensTab }
  target.dispatchEvent(
    new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, ...details }),
  )
}

function repeat(event: Event, target: Element): void {
  const isSubmit = event.type === 'submit'
  const button = (isSubmit ? (event as SubmitEvent).submitter : target) as HTMLButtonElement | null
  // Pages disable it against a second click, and count on the first one having gone through.
  const wasDisabled = button?.disabled
  if (wasDisabled) button.disabled = false
  if (!isSubmit) clickAgain(target, event as MouseEvent)
  // Without the button that the browser chose, the form would go to another address or lack a value.
  else if (!button || button.form === target) requestSubmit(target as HTMLFormElement, button)
  if (wasDisabled) button.disabled = true
}

interface HoldOptions {
  /** What the action is for, and is dropped with. @default the event's target */
  target?: Element
  /** What going on means. @default the same submit or click once more */
  replay?(): void
}

/** Notes an action that has been kept from going on. It keeps the passes that it has earned so far. */
export function defer(event: Event, options: HoldOptions = {}): Release {
  const { target = event.target as Element, replay = () => repeat(event, target) } = options
  const state = holds()
  const earned = state.passes
  state.latest.set(target, event)

  return (...passes) => {
    // A person who waits clicks again, and means one action.
    if (state.latest.get(target) !== event || !target.isConnected) return
    const outer = state.passes
    state.passes = [...earned, ...passes]
    const undos = state.passes.map((pass) => (typeof pass === 'function' ? pass() : undefined))
    replay()
    for (const undo of undos) undo?.()
    state.passes = outer
  }
}

/** Stops an action until it is released. */
export function hold(event: Event, options?: HoldOptions): Release {
  stopAction(event)
  return defer(event, options)
}

export const hasPass = (pass: Pass): boolean => holds().passes.includes(pass)
