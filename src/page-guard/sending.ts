// Whether a form's edits have left the page, by the browser's hand or a script's.
import { all, listen, type Cleanup } from '../dom/listen.ts'

/** How soon after a submit a script's request has to start, to be taken for that form's. */
const REQUEST_MS = 1000
const ANSWER_MS = 10_000
const LEAVING_MS = 50
const FIRST_FAILURE = 400

type Request = PerformanceResourceTiming & { responseStatus?: number }

interface Submit {
  contents: string
  time: number
  /** A request that starts later is for something else, such as a list that the person has opened. */
  until: number
  event: Event
  /** Whether a script has read the form, and the person has done nothing since. */
  isInHand?: boolean
  /** What the answer to a script's request has said. */
  isTaken?: boolean
}

export interface Sending {
  /** What the form held when it was last sent, unless that has failed. */
  lastSent(): string | undefined
  forget(): void
  destroy: Cleanup
}

export function watchSending(form: HTMLFormElement, read: () => string): Sending {
  let last: Submit | undefined
  let readAt = -Infinity
  // jsdom has none.
  const requests =
    globalThis.PerformanceObserver && new PerformanceObserver((list) => judge(list.getEntries()))

  function judge(entries: PerformanceEntry[]): void {
    for (const { initiatorType, startTime, responseStatus = 200 } of entries as Request[]) {
      const isIts = last?.event.defaultPrevented && startTime >= last.time && startTime < last.until
      if (!isIts || !/fetch|xmlhttp/.test(initiatorType)) continue
      last!.isTaken = responseStatus > 0 && responseStatus < FIRST_FAILURE
      return requests.disconnect()
    }
  }

  function isSent({ event, time, isInHand, isTaken }: Submit): boolean {
    if (form.querySelector('[aria-invalid=true]') && event.defaultPrevented) return false
    // A script may leave for the next page before its request is on record.
    return (
      isTaken ?? (!event.defaultPrevented || (!!isInHand && performance.now() < time + ANSWER_MS))
    )
  }

  function onSubmit(event: SubmitEvent): void {
    // That is a preview.
    if (/^_blank$/i.test(event.submitter?.getAttribute('formtarget') ?? '')) return
    const time = performance.now()
    last = { contents: read(), time, until: time + REQUEST_MS, event }
    requests?.observe({ type: 'resource' })
  }

  function onRead(): void {
    readAt = performance.now()
    if (last && readAt < last.until) last.isInHand = true
  }

  /** Whatever leaves the page now is the person's doing, and not that of the script that read the form. */
  function onAction(): void {
    readAt = -Infinity
    if (!last) return
    last.isInHand = false
    last.until = Math.min(last.until, performance.now())
  }

  return {
    lastSent() {
      judge(requests?.takeRecords() ?? [])
      // `form.submit()` sends no other event than `formdata`, and the page goes right after it.
      if (performance.now() - readAt < LEAVING_MS) return read()
      return last && isSent(last) ? last.contents : undefined
    },
    forget: () => (last = undefined),
    destroy: all(
      listen(form, 'submit', onSubmit, true),
      listen(form, 'formdata', onRead),
      ...(['pointerdown', 'keydown'] as const).map((type) => listen(window, type, onAction, true)),
      () => requests?.disconnect(),
    ),
  }
}
