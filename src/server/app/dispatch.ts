// What every request goes through: who is asking, whether they may, and whether they meant to.
import { routeOf } from '../../model/context.ts'
import { withLocalTexts } from '../../model/defaults/html-typed.ts'
import { editableOf } from '../../model/form.ts'
import { html } from '../../model/html.ts'
import { isSameSecret } from '../accounts/passwords.ts'
import { sealOf, type User } from '../accounts/user.ts'
import { isReading, jsonResponse, type Request, type Response } from '../http/messages.ts'
import { AppRequest, notFound, notice, siteOf } from './app-request.ts'
import type { Route, Router } from './router.ts'
import { LOGIN, type Site } from './site.ts'

async function userOf({ session }: Request, { source, userType }: Site): Promise<User | undefined> {
  const user = session.login && (await source.read(userType, session.login.id))
  return user && sealOf(user) === session.login.seal ? user : undefined
}

const isFromElsewhere = ({ headers }: Request): boolean =>
  ['cross-site', 'same-site'].includes(headers['sec-fetch-site']!)

const hasToken = ({ session, data, headers }: Request): boolean =>
  !!session.csrf && isSameSecret(headers['graft-csrf'] ?? data._csrf, session.csrf)

/** Here, so that a route of the application's own also reads a built-in form's "1.234" as what it means. */
function readTypedFields(request: AppRequest, { menu }: Site): void {
  const type =
    request.method === 'POST' && menu.find((one) => request.path.startsWith(`${routeOf(one)}/`))
  if (type) request.data = withLocalTexts(request.data, editableOf(type), request.locale)
}

function askForLogin(request: AppRequest): Response {
  if (request.headers.accept?.startsWith('application/json'))
    return jsonResponse({ error: 'Unauthorized' }, 401)
  if (isReading(request))
    return request.redirect(
      `${LOGIN}?${new URLSearchParams({ next: request.path + request.search })}`,
    )
  // A modal takes a redirect for success, and would close on what was typed.
  const text = request.say(
    'Nothing was changed. Log in in another tab, then reload this page to get back what you typed.',
  )
  return request.page(
    request.say('You are not logged in'),
    html`<p>${text}</p><p><a href="${LOGIN}" target="_blank">${request.say('Log in')}</a></p>`,
    403,
  )
}

function answer(request: AppRequest, route: Route): Response | Promise<Response> {
  if (!route.public && !request.user) return askForLogin(request)
  if (isReading(request) || route.csrf === false) return route.handle(request)
  if (isFromElsewhere(request)) return refuseForm(request)
  return hasToken(request) ? route.handle(request) : (route.expired ?? refuseForm)(request)
}

function refuseForm(request: AppRequest): Response {
  if (siteOf(request).config.url?.startsWith('https:') && request.scheme !== 'https') {
    console.error(
      `Graft server: url is https, but ${request.ip} is not a trusted proxy that sends X-Forwarded-Proto, so no cookie is set. See trustProxy`,
    )
  }
  return notice(
    request,
    403,
    'This form has expired',
    'Nothing was changed. Go back, load the form again, and send it once more.',
  )
}

/** @param methods Those that the path does have. */
function refuse(request: AppRequest, methods: string[]): Response {
  if (!methods.length) return notFound(request)
  const response = notice(request, 405, 'Not allowed', 'This page cannot be used in that way.')
  response.headers.allow = methods.join(', ')
  return response
}

export async function dispatch(plain: Request, site: Site, router: Router): Promise<Response> {
  const request = new AppRequest(plain, site)
  const matches = router.match(request.path)
  const match = matches.get(request.method === 'HEAD' ? 'GET' : request.method)
  request.user = await userOf(request, site)
  Object.assign(request.parameters, match?.parameters)
  readTypedFields(request, site)
  const response = await (match
    ? answer(request, match.route)
    : refuse(request, [...matches.keys()]))
  if (response?.statusCode)
    response.headers = { 'cache-control': 'no-store', vary: 'Graft-Modal', ...response.headers }
  return response
}
