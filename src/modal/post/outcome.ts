// What the answer to a `data-modal-link` form leads to.
import { emit } from '../../dom/listen.ts'
import { staysOpen } from '../container/modal-form.ts'
import { markSaved } from '../guard/edit-guard.ts'
import { readAnswer } from '../link/answer.ts'
import { carryNotices, showNotices } from '../link/carried-notices.ts'
import type { RemoteContent } from '../link/remote-content.ts'
import { locationOf, saveAttachment, visit } from '../link/request.ts'
import { mendSession } from '../session/session.ts'
import type { Follow } from './post-in-place.ts'
import { isSentBack, showRefusal } from './refusal.ts'

const UNPROCESSABLE = 422

/** `link` is the address that the modal was opened with. Its fragment picks a part of each answer. */
export function followAnswers(content: RemoteContent, link: URL): Follow {
  return async (form, response, isPost) => {
    const given = locationOf(response)
    const isSaved = await saveAttachment(response.clone())
    const answer = await readAnswer(response.clone(), link.hash)
    const attempt = { content, link, form }
    if (!given && (await mendSession(attempt, answer))) return true

    const isRefused = !given && isPost && (await isSentBack(attempt, answer))
    if (isRefused || response.status === UNPROCESSABLE) return showRefusal(attempt, answer)

    // A redirect means that the post was taken, even if its destination fails.
    const location = given ?? (isPost && response.redirected && !isSaved ? response.url : null)
    if (!response.ok && !location) return false
    if (isPost) markSaved(form)
    const isSuccess = isPost || !!location
    const mayLeave = isSuccess && emit(form, 'graft:modal-success', { location, response })
    if (!location && (!isPost || staysOpen(form))) {
      if (answer.nodes) content.showAnswer(answer)
      return !!answer.nodes || isSaved || isPost
    }

    content.dialog.close('submit')
    if (location && mayLeave) {
      carryNotices(answer.notices)
      visit(location)
    } else showNotices(answer.notices)
    return true
  }
}
