// A session that ends while a form is open must not take the form with it.
import { message } from '../../dom/messages.ts'
import type { Answer } from '../link/answer.ts'
import { showNotices } from '../link/carried-notices.ts'
import { createNote } from '../link/link-dialog.ts'
import { newIn } from '../link/passages.ts'
import { openRemoteContent } from '../link/remote-content.ts'
import { linkWords } from '../link/words.ts'
import { postInPlace } from '../post/post-in-place.ts'
import { fetchFormAgain, findAgain, formsIn, type Attempt } from '../post/recognise.ts'
import { showFailure } from '../post/refusal.ts'
import { renewPageTokens, renewTokens } from './tokens.ts'

/** Shows the login page in a modal of its own, above the form. */
export function openLogin(attempt: Attempt, page: Answer): void {
  const { content, form } = attempt
  if (!form.isConnected) return
  const explanation = message(linkWords, 'modalLogIn', form)
  content.tell(form, createNote('alert', explanation))
  const login = openRemoteContent(page.response.url)
  content.dialog.closed.then(() => login.dialog.close('script'))

  function show(answer: Answer): void {
    login.showAnswer(
      answer,
      newIn(answer.passages, login.known()).filter(({ marks }) => marks.isMessage),
    )
    // Following one here, as to "Forgot your password?", would lose the form below.
    for (const link of login.element.querySelectorAll('a[href]:not([href^="#"],[href^="about:"])'))
      link.setAttribute('target', '_blank')
  }

  postInPlace(login, undefined, async (sent, answer) => {
    const { response } = answer
    if (!login.element.isConnected) return
    if (!response.ok && !formsIn(answer).length) return showFailure(login, sent.form, answer)
    // Only the form's own page can tell, since a refused login may redirect too.
    const again =
      response.ok && !findAgain(sent, answer) ? await fetchFormAgain(attempt) : undefined
    if (again && findAgain(attempt, again)) {
      finish(again)
      return showNotices(answer.notices)
    }
    // The login was refused, or has a further step.
    const next = [answer, again].find(
      (one) => one && formsIn(one).length && !findAgain(attempt, one),
    )
    if (next) show(next)
    else if (again) finish(again)
    else showFailure(login, sent.form, answer)
  })

  function finish(again: Answer): void {
    renewPageTokens(again)
    renewTokens(attempt, again)
    login.dialog.close('submit')
    content.tell(form, createNote('status', message(linkWords, 'modalLoggedIn', form)))
  }

  show(page)
  login.tell(login.element.querySelector('form'), createNote('status', explanation))
}
