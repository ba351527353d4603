// What a stock server's answer to a post means. It has no protocol to say so, only the page that it sends.
import { OWN_NAME } from '../control/carrier.ts'
import { controlsOf } from '../control/forms.ts'
import type { Answer } from './fragment.ts'

const NOT_FIELDS = /^(hidden|submit|image|button|reset|fieldset|output)$/
/** A form here is part of every page, as the login box in a header is. */
const PAGE_FURNITURE =
  'header,nav,aside,footer,dialog,[hidden],[aria-hidden=true],.modal,.dropdown-menu'
const LOGIN_PATH = /log.?[io]n|sign.?in|session|auth/i
const LOGOUT_PATH = /log.?(out|off)|sign.?out/i
const ACCOUNT_PATH = /sign.?up|regist|join|forgot|reset|passw/i

type Form = HTMLFormElement

const nameOf = (field: HTMLInputElement): string => field.name || field.getAttribute(OWN_NAME) || ''

/** The controls that a person fills in. */
const fieldsOf = (form: Form): HTMLInputElement[] =>
  controlsOf(form).filter((control) => nameOf(control) && !NOT_FIELDS.test(control.type))

const isPassword = ({ type }: HTMLInputElement): boolean => type === 'password'

const pathOf = (url: string): string => new URL(url, document.baseURI).pathname.replace(/\/$/, '')

const actionOf = (form: Form): string => pathOf(form.getAttribute('action') ?? '')

export const isSamePage = (one: string, other: string): boolean => pathOf(one) === pathOf(other)

/** The forms that post, in the part of an answer that a modal would show. */
export function formsIn({ nodes = [] }: Answer): Form[] {
  return nodes
    .flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll('form')] : []))
    .filter((form) => form instanceof HTMLFormElement)
    .filter((form) => form.getAttribute('method')?.toLowerCase() === 'post')
}

/** The form in an answer that is this one again: it posts to the same place, or has the same fields. */
export function findAgain(form: Form, answer: Answer): Form | undefined {
  const signatureOf = (one: Form): string => `${[...new Set(fieldsOf(one).map(nameOf))].sort()}`
  const signature = signatureOf(form)
  const forms = formsIn(answer)
  const namesakes = forms.filter((other) => actionOf(other) === actionOf(form))
  const hasSameFields = (other: Form): boolean => signatureOf(other) === signature
  // After a redirect, the same fields under another action are another form, such as the new record's.
  const lookalike = signature && !answer.response.redirected && forms.find(hasSameFields)
  return namesakes.find(hasSameFields) ?? namesakes[0] ?? (lookalike || undefined)
}

/** Whether a form holds some of the text that was sent, as a refused one does and a fresh one does not. */
export function echoes(again: Form, posted: Form): boolean {
  const sent = new FormData(posted)
  const isText = ({ type }: HTMLInputElement): boolean => !/checkbox|radio|select/.test(type)
  const isEchoed = ({ name, value }: HTMLInputElement): boolean =>
    !!value && sent.getAll(name).some((text) => `${text}`.trim() === value.trim())
  return (
    !!again.querySelector('[aria-invalid=true]') || fieldsOf(again).filter(isText).some(isEchoed)
  )
}

function isLoginForm(form: Form): boolean {
  const fields = fieldsOf(form).filter(({ type }) => type !== 'checkbox')
  const [password, second] = fields.filter(isPassword)
  const isNew = password?.getAttribute('autocomplete') === 'new-password'
  return !!password && !second && !isNew && fields.length <= 3 && !form.closest(PAGE_FURNITURE)
}

/** Whether an address names a page to come back to, as Django's `?next=` does. */
const leadsBackTo = (url: string, paths: string[]): boolean =>
  [...new URL(url).searchParams.values()].some(
    (value) =>
      /^(\/|https?:)/.test(value) && URL.canParse(value, url) && paths.includes(pathOf(value)),
  )

/** Whether an answer asks for a login, in place of a form that is itself something else. */
export function asksForLogin(answer: Answer, form: Form): boolean {
  const { url, redirected } = answer.response
  const others = formsIn(answer).filter((other) => actionOf(other) !== actionOf(form))
  // A login with no password, such as one by e-mail, shows only in its address.
  if (redirected && others.length && LOGIN_PATH.test(pathOf(url))) return true
  const login = others.find(isLoginForm)
  if (login) return !redirected || actionOf(login) === pathOf(url) || new URL(url).search !== ''
  // A server may also answer with a login form that posts to the very address that was asked for.
  return (
    !isLoginForm(form) &&
    !fieldsOf(form).some(isPassword) &&
    !redirected &&
    formsIn(answer).some(isLoginForm)
  )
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
  if (!response.redirected || !response.ok) return false
  if (leadsBackTo(response.url, [actionOf(form), pathOf(formUrl)])) return false
  if (LOGOUT_PATH.test(actionOf(form))) return true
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
