import { setTimeout } from 'node:timers/promises'
import { html } from '../../model/html.ts'
import { siteOf, visibleStatus, type AppRequest } from '../app/app-request.ts'
import { FORGOT, LOGIN } from '../app/site.ts'
import type { Response } from '../http/messages.ts'
import {
  accountPage,
  emailField,
  emailIn,
  faultOf,
  newPasswordField,
  textIn,
  tooMany,
  userWithEmail,
  type Outcome,
} from './forms.ts'
import type { Mail } from './mailer.ts'
import { loginLimits } from './password-check.ts'
import { hashPassword } from './passwords.ts'
import { clearAttempts, takeAttempt } from './rate-limit.ts'
import { holderOf, issueToken, spendToken, TOKEN_MINUTES } from './reset-tokens.ts'

const REDIRECT_SECONDS = 5
/** Time for the answer to leave. */
const AFTER_ANSWER_MS = 50

const askPage = (request: AppRequest, outcome: Outcome, error?: string): Response =>
  accountPage(request, {
    title: 'Forgot your password?',
    fields: emailField(request, error),
    button: 'Send a link',
    links: [[LOGIN, 'Back to the login']],
    ...outcome,
  })

const resetPage = (request: AppRequest, outcome: Outcome, error?: string): Response =>
  accountPage(request, {
    title: 'Choose a new password',
    fields: html`<input type="hidden" name="token" value="${textIn(request, 'token')}">${newPasswordField(request, 'New password', error)}`,
    button: 'Change password',
    links: [],
    ...outcome,
  })

function sentPage(request: AppRequest): Response {
  const text = request.say(
    'If that address has an account, a link is on its way. It works for {minutes} minutes.',
    { minutes: TOKEN_MINUTES },
  )
  return request.page(
    request.say('Check your mail'),
    html`<p class="account">${text}</p>`,
    visibleStatus(request, 200),
  )
}

const donePage = (request: AppRequest): Response =>
  request.page(
    request.say('Your password is changed'),
    html`<p class="account"><a class="auto-redirect" href="${LOGIN}" data-delay="${REDIRECT_SECONDS}">${request.say('Log in')}</a></p>`,
  )

const errorPage = (request: AppRequest, status: number, text: string): Response =>
  request.page(
    request.say('That did not work'),
    html`<div class="account"><p>${request.say(text)}</p><p><a href="${FORGOT}">${request.say('Ask for a new link')}</a></p></div>`,
    status,
  )

const badLinkPage = (request: AppRequest): Response =>
  errorPage(request, 400, 'This link has expired, or has been used.')

/** The way back in for someone who forgot their password. */
export class Forgot {
  /** Answers each step, by whether the request has an `email`, a `token`, or a `token` and a `password`. */
  async html(request: AppRequest): Promise<Response> {
    if (request.data.token !== undefined) return this.#reset(request)
    return request.method === 'POST' ? this.#sendLink(request) : askPage(request, { status: 200 })
  }

  /** The mail, as plain text. Each sentence goes through `tr`. */
  mail(link: string, request: AppRequest): Mail {
    const details = { site: siteOf(request).config.name, minutes: TOKEN_MINUTES }
    return {
      subject: request.say('Reset your password for {site}', details),
      text: [
        request.say(
          'To choose a new password for {site}, open this link within {minutes} minutes:',
          details,
        ),
        link,
        request.say('If you did not ask for this, ignore it. Your password stays as it is.'),
      ].join('\n\n'),
    }
  }

  async #sendLink(request: AppRequest): Promise<Response> {
    const site = siteOf(request)
    const error = faultOf(request, 'email')
    if (error) return askPage(request, { status: 422 }, error)
    if (
      !(await takeAttempt(site.source.engine, [
        [20, 'forgot from', request.ip],
        [5, 'forgot', emailIn(request)],
      ]))
    ) {
      return askPage(request, tooMany(request))
    }
    if (!(await site.mailer.isReachable()))
      return errorPage(request, 503, 'No mail can be sent just now. Try again later.')
    // All that depends on the account comes after the answer, whose content and timing so tell nothing.
    site.later(this.#mailHolder(request))
    return sentPage(request)
  }

  async #mailHolder(request: AppRequest): Promise<void> {
    await setTimeout(AFTER_ANSWER_MS)
    const site = siteOf(request)
    const user = await userWithEmail(request)
    if (!user) return
    const link = `${site.origin()}${FORGOT}?token=${await issueToken(site, user)}`
    await site.mailer.send(user.email, this.mail(link, request))
  }

  async #reset(request: AppRequest): Promise<Response> {
    const site = siteOf(request)
    const { engine } = site.source
    const token = textIn(request, 'token')
    const isPost = request.method === 'POST'
    if (isPost && !(await takeAttempt(engine, [[20, 'reset from', request.ip]])))
      return resetPage(request, tooMany(request))
    const user = await holderOf(site, token)
    if (!user) return badLinkPage(request)
    // Mail scanners open links, so that alone spends nothing.
    if (!isPost) return resetPage(request, { status: 200 })
    const error = faultOf(request, 'password')
    if (error) return resetPage(request, { status: 422 }, error)
    if (!(await spendToken(site, token, user, await hashPassword(textIn(request, 'password')))))
      return badLinkPage(request)
    await clearAttempts(
      engine,
      loginLimits(user.email, request.ip).filter((limit) => limit.includes(user.email)),
    )
    if (request.user?.id === user.id) request.user = undefined
    return donePage(request)
  }
}
