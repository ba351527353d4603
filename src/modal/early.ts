// What the modal needs of the loader, since a part that arrives late could not do it.
import { stopAction } from '../control/gate.ts'
import { questionOf, suspendQuestions } from './confirm/question.ts'
import { questionWords } from './confirm/words.ts'
import { watchOpeners } from './dialog/focus.ts'
import { hasCarriedNotices } from './link/carried-notices.ts'

export { hasQuestion } from './confirm/question.ts'

/** The event is a replay, and so is over before the next microtask. */
export function askWithBrowser(event: Event, asker: HTMLElement): void {
  if (confirm(questionOf(asker) || questionWords.confirmQuestion))
    queueMicrotask(suspendQuestions(asker))
  else stopAction(event)
}

export function start(fetchPart: (part: string) => unknown): void {
  watchOpeners()
  if (hasCarriedNotices()) fetchPart('notices')
}
