// Whether a form's edits have left the page, by the browser's hand or a script's.
import { all, listen, type Cleanup } from '../dom/listen.ts'

/** How soon after a submit a script's request has to start, to be taken for that form's. */
const REQUEST_MS = 1000
const LEAVING_MS = 50
const FIRST_FAILURE = 400

type Request = PerformanceResourceTiming & { responseStatus?: number }

export interface Sending {
  /** What the form held when it was last sent, unless that has failed. */
  lastSent(): string | undefined
  forget(): void
  destroy: Cleanup
}

export function watchSending(form: HTMLFormElement, read: () => string): Sending {
  let last:
    | { contents: string; time: number; event: Event; isRead?: boolean; isTaken?: boolean }
    | undefined
  let readAt = -Infinity
  // jsdom has none.
  const requests =
    globalThis.PerformanceObserver && new PerformanceObserver((list) => judge(list.getEntries()))

  function judge(entries: PerformanceEntry[]): void {
    for (const { initiatorType, startTime, responseStatus = 200 } of entries as Request[]) {
      const isIts =
        last?.event.defaultPrevented && startTime >= last.time && startTime < last.time + REQUEST_MS
      if (!isIts || !/fetch|xmlhttp/.test(initiatorType)) continue
      last!.isTaken = responseStatus > 0 && responseStatus < FIRST_FAILURE
      return requests.disconnect()
    }
  }

  function onSubmit(event: SubmitEvent): void {
    last = { contents: read(), time: performance.now(), event }
    requests?.observe({ type: 'resource' })
  }

  function onRead(): void {
    readAt = performance.now()
    if (last && readAt < last.time + REQUEST_MS) last.isRead = true
  }

  return {
    lastSent() {
      judge(requests?.takeRecords() ?? [])
      // `form.submit()` sends no other event than `formdata`, and the page goes right after it.
      if (performance.now() - readAt < LEAVING_MS) return read()
      // A script that has read the form is sending it. The answer may yet say otherwise.
      const isSent = last && (last.isTaken ?? (last.isRead || !last.event.defaultPrevented))
      return isSent ? last!.contents : undefined
    },
    forget: () => (last = undefined),
    destroy: all(listen(form, 'submit', onSubmit, true), listen(form, 'formdata', onRead), () =>
      requests?.disconnect(),
    ),
  }
}
