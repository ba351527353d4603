// Sign-up, login and logout.
import { html } from '../../model/html.ts'
import { localPath, siteOf, type AppRequest } from '../app/app-request.ts'
import { FORGOT, LOGIN, SIGN_UP } from '../app/site.ts'
import type { Response } from '../http/messages.ts'
import { isConflict } from '../storage/conflict.ts'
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
import { hashPassword, verifyPassword } from './passwords.ts'
import { returnAttempt, takeAttempt, type Limit } from './rate-limit.ts'
import { sealOf, type User } from './user.ts'

/** The narrowest first, so that one address cannot use up an account's attempts and lock its owner out. */
export const loginLimits = (email: string, ip: string): Limit[] => [
  [10, 'login', email, ip],
  [100, 'login from', ip],
  [100, 'login as', email],
]

async function enter(request: AppRequest, user: User): Promise<Response> {
  await request.renewSession()
  request.session.login = { id: user.id, seal: sealOf(user) }
  // Made now, or two pages that load together would each make their own.
  void request.csrfToken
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

  const { engine } = siteOf(request).source
  const limits = loginLimits(emailIn(request), request.ip)
  if (!(await takeAttempt(engine, limits))) return show(tooMany(request))
  const user = await userWithEmail(request)
  const isRight = await verifyPassword(textIn(request, 'password'), user?.password)
  if (!user || !isRight)
    return show({
      problem: request.say('The e-mail address or the password is wrong.'),
      status: 422,
    })
  await returnAttempt(engine, limits)
  return enter(request, user)
}

export async function logOut(request: AppRequest): Promise<Response> {
  await request.renewSession()
  return request.redirect(LOGIN)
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
