// A session that ends while a form is open must not take the form with it.
import { message, modalWords } from '../dom/messages.ts'
import { showNotices } from './carried-notices.ts'
import { readAnswer, type Answer } from './fragment.ts'
import { postInPlace } from './post-in-place.ts'
import { asksForLogin, findAgain, formsIn, rightlyEndsAtLogin } from './recognise.ts'
import { openRemoteContent, type RemoteContent } from './remote-content.ts'
import { send } from './request.ts'
import { hasToken, renewPageTokens, renewTokens } from './tokens.ts'

/** A form that was sent, and the link that brought it. */
interface Attempt {
  content: RemoteContent
  link: URL
  form: HTMLFormElement
}

const FORBIDDEN = 403
/** Laravel's "Page Expired". */
const EXPIRED = 419

/** Loads the form's page once more, for its fresh token or for the login that stands before it. */
async function reload({ link }: Attempt): Promise<Answer | undefined> {
  const response = await send(link).catch(() => undefined)
  return response && readAnswer(response, link.hash)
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
  if (asksForLogin(answer, form)) {
    const isStillOpen = async (): Promise<boolean> => {
      const again = await reload(attempt)
      return !!again && !asksForLogin(again, form)
    }
    if (await rightlyEndsAtLogin(form, link.href, answer, isStillOpen)) return false
    openLogin(attempt, answer)
    return true
  }

  const again = mayBeStaleToken(form, answer) && (await reload(attempt))
  if (!again) return false
  if (asksForLogin(again, form)) {
    openLogin(attempt, again)
    return true
  }
  // These two may as well mean something else, so their own message stands. The next try has a good token.
  const isAmbiguous = [400, FORBIDDEN].includes(answer.response.status)
  if (!renewTokens(form, again) || isAmbiguous) return false
  content.tell(form, message(modalWords, 'modalExpired', form))
  return true
}

/** Shows the login page in a modal of its own, above the form. */
function openLogin(attempt: Attempt, page: Answer): void {
  const { content, form } = attempt
  if (!form.isConnected) return
  const explanation = message(modalWords, 'modalLogIn', form)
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
    const again = response.ok && !findAgain(loginForm, answer) ? await reload(attempt) : undefined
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
    content.tell(form, message(modalWords, 'modalLoggedIn', form), 'status')
  }

  show(page)
  login.tell(login.element.querySelector('form') ?? login.element, explanation, 'status')
}
