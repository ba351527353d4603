// Tells a login page from others, and a form that needs a login from one that rightly ends at one.
import type { Answer } from '../link/answer.ts'
import { actionOf, fieldsOf, formsIn, nameOf, pathOf } from '../post/recognise.ts'

/** A form here is part of every page, as the login box in a header is. */
const PAGE_FURNITURE =
  'header,nav,aside,footer,dialog,[hidden],[aria-hidden=true],.modal,.dropdown-menu'
const LOGIN_PATH = /[/_-](log.?[io]n|sign.?in)(\.\w+)?$/i
/** These name other pages too, such as `/authors`, so they count only with an address to come back to. */
const LOGIN_HINT = /log.?[io]n|sign.?in|session|auth|sso/i
const LOGOUT_PATH = /log.?(out|off)|sign.?out/i
const ACCOUNT_PATH = /sign.?up|regist|join|forgot|reset|passw/i
const ACCOUNT_END =
  /\/(accounts?|profile|users?|me)\/(delete|destroy|close)$|(delete|close).?account/i

type Form = HTMLFormElement

const isPassword = ({ type }: HTMLInputElement): boolean => type === 'password'

function isLoginForm(form: Form): boolean {
  const fields = fieldsOf(form).filter(({ type }) => type !== 'checkbox')
  const [password, second] = fields.filter(isPassword)
  const isNew = password?.getAttribute('autocomplete') === 'new-password'
  return !!password && !second && !isNew && fields.length <= 3 && !form.closest(PAGE_FURNITURE)
}

/** Whether an address names the form as the page to come back to, as Django's `?next=` does. */
function leadsBack(url: string, form: Form, formUrl: string): boolean {
  const paths = [actionOf(form), pathOf(formUrl)]
  return [...new URL(url).searchParams.values()].some(
    (value) =>
      /^(\/|https?:)/.test(value) && URL.canParse(value, url) && paths.includes(pathOf(value)),
  )
}

/** Whether an answer asks for a login, in place of a form that is itself something else. */
export function asksForLogin(answer: Answer, form: Form, formUrl: string): boolean {
  const { url, redirected } = answer.response
  const path = pathOf(url)
  const isElsewhere = redirected && !!answer.nodes && path !== pathOf(formUrl)
  // A login with no password, such as one by e-mail or through a provider, shows only in its address.
  if (isElsewhere && LOGIN_PATH.test(path)) return true
  if (isElsewhere && LOGIN_HINT.test(path) && leadsBack(url, form, formUrl)) return true
  const login = formsIn(answer).find(
    (other) => actionOf(other) !== actionOf(form) && isLoginForm(other),
  )
  if (login) {
    const isItsOwnPage = [path, path.replace(/\/new$/, '')].includes(actionOf(login))
    return !redirected || isItsOwnPage || new URL(url).search !== ''
  }
  // A server may also answer with a login form that posts to the very address that was asked for.
  return !fieldsOf(form).some(isPassword) && !redirected && formsIn(answer).some(isLoginForm)
}

/** The login that a page links to, if it looks made for someone who is not logged in. */
export function loginOfferedBy(page: Document | undefined): string | undefined {
  const addresses = [...(page?.querySelectorAll('a[href],form[action]') ?? [])]
    .map((element) => element.getAttribute('href') ?? element.getAttribute('action')!)
    .filter((address) => URL.canParse(address, document.baseURI))
  if (addresses.some((address) => LOGOUT_PATH.test(pathOf(address)))) return undefined
  return addresses.find((address) => LOGIN_PATH.test(pathOf(address)))
}

/** Whether a form logs out, or deletes the person's own account. */
export function endsSession(form: Form): boolean {
  const isDelete = form.querySelector('[name=_method][value=delete i]')
  const path = actionOf(form) + (isDelete ? '/delete' : '')
  return LOGOUT_PATH.test(path) || ACCOUNT_END.test(path)
}

/**
 * Whether a form that was redirected to a login page was accepted, as a sign-up is. `isStillOpen` says
 * whether its own page can be had without a login, and is asked only if that decides.
 */
export async function rightlyEndsAtLogin(
  form: Form,
  formUrl: string,
  { response }: Answer,
  isStillOpen: () => Promise<boolean>,
): Promise<boolean> {
  if (!response.redirected || !response.ok || leadsBack(response.url, form, formUrl)) return false
  if (endsSession(form)) return true
  const fields = fieldsOf(form)
  const others = fields.filter((field) => !isPassword(field))
  const hasPassword = others.length < fields.length
  const isOnlyAccount = others.every((field) =>
    /mail|user|login/i.test(field.type + nameOf(field).replace(/.*\[/, '')),
  )
  // A new password often ends the session itself.
  if (hasPassword && isOnlyAccount) return true
  const isAboutAccount =
    hasPassword || (isOnlyAccount && others.length === 1) || ACCOUNT_PATH.test(actionOf(form))
  return isAboutAccount && isStillOpen()
}
