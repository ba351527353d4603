// Whether an answer means that the session has ended. It loads pages, and changes nothing.
import { fetchAnswer, type Answer } from '../link/answer.ts'
import { fetchFormAgain, findAgain, pathOf, signatureOf, type Attempt } from '../post/recognise.ts'
import { asksForLogin, endsSession, loginOfferedBy, rightlyEndsAtLogin } from './login-page.ts'
import { hasNewTokens, hasToken } from './tokens.ts'

export interface SessionCheck {
  /** The page to log in on. */
  login?: Answer
  /** The form's page, with tokens for the next try. */
  freshPage?: Answer
  /** Whether old tokens were all that was wrong. */
  isExpired?: boolean
}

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
  const login = await fetchAnswer({ url: new URL(address) })
  return login?.response.ok && login.nodes ? login : answer
}

/** Most servers check the token before the login, and so answer an ended session with an error. */
function mayBeStaleToken(attempt: Attempt, answer: Answer): boolean {
  const { status, redirected } = answer.response
  if (redirected || findAgain(attempt, answer)) return false
  const isFromRails = status === 422 && hasToken(attempt.form, 'authenticity_token')
  return isFromRails || [400, 401, FORBIDDEN, EXPIRED].includes(status)
}

export async function checkSession(attempt: Attempt, answer: Answer): Promise<SessionCheck> {
  const { source, form } = attempt
  /** A page may have a login beside the form, and then is the form's own. */
  function isLogin(page: Answer): boolean {
    const again = findAgain(attempt, page)
    const hasForm = again && signatureOf(again) === signatureOf(form)
    return !hasForm && asksForLogin(page, form, source.url.href)
  }
  async function isStillOpen(): Promise<boolean> {
    const page = await fetchFormAgain(attempt)
    return !!page && !isLogin(page) && !!findAgain(attempt, page)
  }

  const login = isLogin(answer) ? answer : await loginBehind(attempt, answer)
  if (login?.nodes)
    return (await rightlyEndsAtLogin(form, source.url.href, answer, isStillOpen)) ? {} : { login }

  const freshPage = mayBeStaleToken(attempt, answer) && (await fetchFormAgain(attempt))
  if (!freshPage) return {}
  if (isLogin(freshPage)) return { login: freshPage }
  // These two may as well mean something else, so their own message stands.
  const isAmbiguous = [400, FORBIDDEN].includes(answer.response.status)
  return { freshPage, isExpired: !isAmbiguous && hasNewTokens(attempt, freshPage) }
}
