import { afterStartUp } from '../build/start-up.ts'
import { undoCopy } from '../dom/additions.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { demandElement, numberOption, type NumberRule } from '../dom/options.ts'
import { attachOnce, sharedByElement } from '../dom/shared-state.ts'
import { whenShown } from '../dom/timing.ts'
import { showCountdown } from './countdown.ts'
import { cameWithPage, isModalInUse, obstacleOf, wouldThrowForward } from './obstacles.ts'
import { notePageLinks, recordFiring, visit, watchReturns } from './visit.ts'

export interface AutoRedirectOptions {
  /** Seconds to count down first, with a button to stop. `data-delay` overrides it. @default 0 */
  delay?: number
}

/** In an attribute, so that a cached copy of the page knows that the link has had its turn. */
const STATE = 'data-graft-redirect'

const DELAY: NumberRule = {
  name: 'delay',
  attribute: 'data-delay',
  accepted: 'a number of seconds, 0 or more',
  accepts: (seconds) => seconds >= 0,
}

const RETRY_MS = 500

const attached = /* @__PURE__ */ sharedByElement<Cleanup>('redirects')
// A morph can strip the attribute from a link that has fired.
const finished = new WeakSet<Element>()

/** Clicks the link on the next task, or after a countdown. The cleanup calls that off. */
export function autoRedirect(
  anchor: HTMLAnchorElement,
  options: AutoRedirectOptions = {},
): Cleanup {
  demandElement('auto-redirect', anchor)
  return attachOnce(attached(), anchor, () => {
    const delay = numberOption('auto-redirect', anchor, DELAY, options.delay ?? 0)
    const isPartOfPage = cameWithPage(anchor)
    undoCopy(anchor)
    const hadItsTurn =
      anchor.hasAttribute(STATE) || finished.has(anchor) || wouldThrowForward(anchor, isPartOfPage)
    return hadItsTurn || isObstructed(anchor, isPartOfPage)
      ? all()
      : whenShown(() => schedule(anchor, delay, isPartOfPage))
  })
}

function isObstructed(anchor: HTMLAnchorElement, isPartOfPage: boolean): boolean {
  const reason = obstacleOf(anchor, isPartOfPage)
  if (reason) console.warn(`Graft auto-redirect: the link was not followed, as ${reason}`, anchor)
  return !!reason
}

function schedule(anchor: HTMLAnchorElement, delay: number, isPartOfPage: boolean): Cleanup {
  function finish(): void {
    finished.add(anchor)
    anchor.setAttribute(STATE, 'done')
    stopWaiting()
  }

  function fire(): void {
    if (!anchor.isConnected) return cancel()
    if (isModalInUse(anchor)) {
      timer = setTimeout(fire, RETRY_MS)
      return
    }
    finish()
    // The href may have changed during the wait.
    if (isObstructed(anchor, isPartOfPage)) return
    recordFiring(anchor)
    const allowBubbling = listen(anchor, 'click', (event) => event.stopPropagation())
    anchor.click()
    allowBubbling()
  }

  function cancel(): void {
    stopWaiting()
    if (!finished.has(anchor)) anchor.removeAttribute(STATE)
  }

  anchor.setAttribute(STATE, 'pending')
  let timer = delay ? undefined : setTimeout(fire)
  const stopWaiting = all(
    () => clearTimeout(timer),
    delay ? showCountdown(anchor, delay, fire, finish) : undefined,
    listen(anchor, 'click', finish),
    // The back/forward cache would resume the countdown when the visitor returns.
    listen(window, 'pagehide', finish),
  )
  return cancel
}

export function watchVisit(): void {
  watchReturns()
  afterStartUp(() => visit().pageLinks || notePageLinks())
}
