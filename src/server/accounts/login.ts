// Sign-up, login and logout.
import { html } from '../../model/html.ts'
import { localPath, siteOf, type AppRequest } from '../app/app-request.ts'
import { FORGOT, LOGIN, LOGOUT, SIGN_UP } from '../app/site.ts'
import type { Response } from '../http/messages.ts'
import { isConflict } from '../storage/errors.ts'
import {
  accountPage,
  emailField,
  emailIn,
  faultOf,
  newPasswordField,
  passwordField,
  textIn,
  tooMany,
  userWithEmail,
  type Outcome,
} from './forms.ts'
import { checkPassword } from './password-check.ts'
import { hashPassword } from './passwords.ts'
import { takeAttempt } from './rate-limit.ts'
import { sealOf, type User } from './user.ts'

export async function startSession(request: AppRequest, user: User): Promise<void> {
  await request.renewSession()
  request.session.login = { id: user.id, seal: sealOf(user) }
  // Made now, or two pages that load together would each make their own.
  void request.csrfToken
}

async function enter(request: AppRequest, user: User): Promise<Response> {
  await startSession(request, user)
  return request.redirect(textIn(request, 'next'))
}

const nextField = (request: AppRequest) =>
  html`<input type="hidden" name="next" value="${localPath(request.data.next)}">`

export async function logIn(request: AppRequest): Promise<Response> {
  const show = (outcome: Outcome): Response =>
    accountPage(request, {
      title: 'Log in',
      fields: html`${nextField(request)}${emailField(request)}${passwordField(request)}`,
      button: 'Log in',
      links: [
        [FORGOT, 'Forgot your password?'],
        [SIGN_UP, 'Create an account'],
      ],
      ...outcome,
    })
  if (request.method !== 'POST') return show({ status: 200 })

  const user = await userWithEmail(request)
  const password = textIn(request, 'password')
  const verdict = await checkPassword(request, emailIn(request), password, user?.password)
  if (verdict === 'too many') return show(tooMany(request))
  if (!user || verdict === 'wrong')
    return show({
      problem: request.say('The e-mail address or the password is wrong.'),
      status: 422,
    })
  return enter(request, user)
}

export async function logOut(request: AppRequest): Promise<Response> {
  await request.renewSession()
  return request.redirect(LOGIN)
}

/** A browser says where a post comes from, and no page can make it lie. */
function isFromOwnPage(request: AppRequest): boolean {
  const { 'sec-fetch-site': site, origin, host } = request.headers
  if (site) return site === 'same-origin'
  return [`${request.scheme}://${host}`, new URL(siteOf(request).origin()).origin].includes(origin!)
}

/** For a tab that is older than the session, and so has another token. */
export function logOutLate(request: AppRequest): Response | Promise<Response> {
  if (!request.user) return request.redirect(LOGIN)
  if (isFromOwnPage(request)) return logOut(request)
  return request.page(
    request.say('You are still logged in'),
    html`<form method="post" action="${LOGOUT}">${request.hiddenFields}<button class="primary">${request.say('Log out now')}</button></form>`,
    403,
  )
}

/** It takes only the address and the password, whatever else the user class has. */
export async function signUp(request: AppRequest): Promise<Response> {
  const show = (outcome: Outcome, errors: { email?: string; password?: string } = {}): Response =>
    accountPage(request, {
      title: 'Create an account',
      fields: html`${emailField(request, errors.email)}${newPasswordField(request, 'Password', errors.password)}`,
      button: 'Create account',
      links: [[LOGIN, 'Back to the login']],
      ...outcome,
    })
  if (request.method !== 'POST') return show({ status: 200 })

  const { source, userType } = siteOf(request)
  const errors = { email: faultOf(request, 'email'), password: faultOf(request, 'password') }
  if (errors.email || errors.password) return show({ status: 422 }, errors)
  if (!(await takeAttempt(source.engine, [[20, 'sign-up from', request.ip]])))
    return show(tooMany(request))
  const user = Object.assign(new userType(), {
    email: emailIn(request),
    password: await hashPassword(textIn(request, 'password')),
  })
  try {
    await source.save(user)
  } catch (error) {
    if (!isConflict(error)) throw error
    return show({ status: 422 }, { email: request.say('This address has an account already.') })
  }
  return enter(request, user)
}
