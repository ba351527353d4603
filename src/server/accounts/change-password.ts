import { html } from '../../model/html.ts'
import { siteOf, type AppRequest } from '../app/app-request.ts'
import type { Response } from '../http/messages.ts'
import {
  accountPage,
  faultOf,
  newPasswordField,
  oldPasswordField,
  textIn,
  tooMany,
  type Outcome,
} from './forms.ts'
import { startSession } from './login.ts'
import { checkPassword } from './password-check.ts'
import { hashPassword } from './passwords.ts'
import { replacePassword } from './reset-tokens.ts'

/** The person stays logged in here, and is logged out everywhere else. */
export async function changePassword(request: AppRequest): Promise<Response> {
  const { user } = request
  if (!user) return request.redirect('/')
  const show = (outcome: Outcome, errors: { old?: string; password?: string } = {}): Response =>
    accountPage(request, {
      title: 'Change your password',
      // A password manager needs the address to know which entry to update.
      fields: html`<input hidden autocomplete="username" value="${user.email}">${oldPasswordField(request, errors.old)}${newPasswordField(request, 'New password', errors.password)}`,
      button: 'Change password',
      links: [],
      ...outcome,
    })
  if (request.method !== 'POST') return show({ status: 200 })

  const wrong = { old: request.say('This is not your current password.') }
  const fault = faultOf(request, 'password')
  if (fault) return show({ status: 422 }, { password: fault })
  const verdict = await checkPassword(request, user.email, textIn(request, 'old'), user.password)
  if (verdict === 'too many') return show(tooMany(request))
  if (verdict === 'wrong') return show({ status: 422 }, wrong)

  const { source, userType } = siteOf(request)
  const hash = await hashPassword(textIn(request, 'password'))
  if (!(await replacePassword(source.engine.db, userType, user, hash)))
    return show({ status: 422 }, wrong)
  await startSession(request, Object.assign(user, { password: hash }))
  request.notify(request.say('Your password is changed'))
  return request.redirect('/')
}
