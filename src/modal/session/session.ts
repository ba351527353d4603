// A session that ends while a form is open must not take the form with it.
import { message } from '../../dom/messages.ts'
import { fetchAnswer, readAnswer, type Answer } from '../link/answer.ts'
import { showNotices } from '../link/carried-notices.ts'
import { openRemoteContent } from '../link/remote-content.ts'
import { linkWords } from '../link/words.ts'
import { postInPlace } from '../post/post-in-place.ts'
import { fetchFormAgain, findAgain, formsIn, pathOf, type Attempt } from '../post/recognise.ts'
import { asksForLogin, endsSession, loginOfferedBy, rightlyEndsAtLogin } from './login-page.ts'
import { hasToken, renewPageTokens, renewTokens } from './tokens.ts'

const FORBIDDEN = 403
/** Laravel's "Page Expired". */
const EXPIRED = 419

/** Some servers send a stranger to their home page, and leave the login to a link there. */
async function loginBehind(attempt: Attempt, answer: Answer): Promise<Answer | undefined> {
  const { redirected, url } = answer.response
  const wasLoggedIn = redirected && !loginOfferedBy(document) && !endsSession(attempt.form)
  const address = wasLoggedIn && loginOfferedBy(answer.page)
  if (!address) return undefined
  const again = await fetchFormAgain(attempt)
  const isShutOut = again?.response.redirected && pathOf(again.response.url) === pathOf(url)
  if (!isShutOut) return undefined
  const login = await fetchAnswer(new URL(address))
  return login?.response.ok && login.nodes ? login : answer
}

/** Most servers check the token before the login, and so answer an ended session with an error. */
function mayBeStaleToken(form: HTMLFormElement, answer: Answer): boolean {
  const { status, redirected } = answer.response
  if (redirected || findAgain(form, answer)) return false
  const isFromRails = status === 422 && hasToken(form, 'authenticity_token')
  return isFromRails || [400, 401, FORBIDDEN, EXPIRED].includes(status)
}

/** Deals with an answer that says that the session has ended, and says whether this was one. */
export async function mendSession(attempt: Attempt, answer: Answer): Promise<boolean> {
  const { content, link, form } = attempt
  const isLogin = (page: Answer): boolean => asksForLogin(page, form, link.href)
  const login = isLogin(answer) ? answer : await loginBehind(attempt, answer)
  if (login?.nodes) {
    const isStillOpen = async (): Promise<boolean> => {
      const again = await fetchFormAgain(attempt)
      return !!again && !isLogin(again) && !!findAgain(form, again)
    }
    if (await rightlyEndsAtLogin(form, link.href, answer, isStillOpen)) return false
    openLogin(attempt, login)
    return true
  }

  const again = mayBeStaleToken(form, answer) && (await fetchFormAgain(attempt))
  if (!again) return false
  if (isLogin(again)) {
    openLogin(attempt, again)
    return true
  }
  // These two may as well mean something else, so their own message stands. The next try has a good token.
  const isAmbiguous = [400, FORBIDDEN].includes(answer.response.status)
  if (!renewTokens(form, again) || isAmbiguous) return false
  content.tell(form, message(linkWords, 'modalExpired', form))
  return true
}

/** Shows the login page in a modal of its own, above the form. */
function openLogin(attempt: Attempt, page: Answer): void {
  const { content, form } = attempt
  if (!form.isConnected) return
  const explanation = message(linkWords, 'modalLogIn', form)
  content.tell(form, explanation)
  const login = openRemoteContent(page.response.url)
  content.dialog.closed.then(() => login.dialog.close('script'))

  function show(answer: Answer): void {
    login.showAnswer(answer)
    // Following one here, as to "Forgot your password?", would lose the form below.
    for (const link of login.element.querySelectorAll('a[href]:not([href^="#"],[href^="about:"])'))
      link.setAttribute('target', '_blank')
  }

  postInPlace(login, async (loginForm, response) => {
    const answer = await readAnswer(response)
    if (!response.ok && !formsIn(answer).length) return false
    // Only the form's own page can tell, since a refused login may redirect too.
    const again =
      response.ok && !findAgain(loginForm, answer) ? await fetchFormAgain(attempt) : undefined
    if (again && findAgain(form, again)) {
      finish(again)
      showNotices(answer.notices)
      return true
    }
    // The login was refused, or has a further step.
    const next = [answer, again].find((one) => one && formsIn(one).length && !findAgain(form, one))
    if (next) show(next)
    else if (again) finish(again)
    return !!(next ?? again)
  })

  function finish(again: Answer): void {
    renewPageTokens(again)
    renewTokens(form, again)
    login.dialog.close('submit')
    content.tell(form, message(linkWords, 'modalLoggedIn', form), 'status')
  }

  show(page)
  login.tell(login.element.querySelector('form') ?? login.element, explanation, 'status')
}
