// What the modal needs of the loader, since a part that arrives late could not do it.
import { askFirst } from './confirm/question.ts'
import { questionWords } from './confirm/words.ts'
import { watchOpeners } from './dialog/focus.ts'
import { hasCarriedNotices } from './link/carried-notices.ts'

export { hasQuestion } from './confirm/question.ts'

export function askWithBrowser(event: Event, asker: HTMLElement): void {
  askFirst(event, asker, (question = questionWords.confirmQuestion) => confirm(question))
}

export function start(fetchPart: (part: string) => unknown): void {
  watchOpeners()
  if (hasCarriedNotices()) fetchPart('notices')
}
