import { html, type Html } from '../../model/html.ts'
import { say, type Details } from '../../model/words.ts'
import { randomToken } from '../accounts/passwords.ts'
import type { User } from '../accounts/user.ts'
import { htmlResponse, Request, Response } from '../http/messages.ts'
import { layout, type Notice } from './layout.ts'
import { negotiate } from './locale.ts'
import type { Site } from './site.ts'

const MOST_NOTICES = 5

const sites = new WeakMap<AppRequest, Site>()

export const siteOf = (request: AppRequest): Site => sites.get(request)!

/** Whether a route, such as `GET /invoice/new`, is open to whoever is asking. */
export const offers = (request: AppRequest, route: string): boolean =>
  siteOf(request).offers(route, !!request.user)

/** A path on this site. Anything that a browser would take elsewhere gives `/`. */
export function localPath(wanted: unknown): string {
  const base = 'http://site.invalid'
  const url =
    typeof wanted === 'string' &&
    wanted.startsWith('/') &&
    URL.canParse(wanted, base) &&
    new URL(wanted, base)
  return url && url.origin === base && !url.pathname.startsWith('//')
    ? url.pathname + url.search + url.hash
    : '/'
}

/** What a route's handler is given. */
export class AppRequest extends Request {
  /** Who is logged in. */
  user: User | undefined
  readonly locale: string
  /** Whether a `data-modal-link`, or a form inside one, is asking. */
  readonly isModal: boolean

  constructor(request: Request, site: Site) {
    super(request)
    sites.set(this, site)
    const { locales } = site.config
    // A post is read in the locale that its form was written in.
    this.locale =
      locales.find((locale) => locale === this.data._locale) ??
      negotiate(this.headers['accept-language'], locales)
    this.isModal = this.headers['graft-modal'] === '1'
    this.renewSession = async () => {
      await request.renewSession()
      this.session = request.session
    }
  }

  /** For the `Graft-Csrf` header of a script's request. */
  get csrfToken(): string {
    return (this.session.csrf ??= randomToken())
  }

  /** What each form that posts has to hold. */
  get hiddenFields(): Html {
    return html`<input type="hidden" name="_csrf" value="${this.csrfToken}"><input type="hidden" name="_locale" value="${this.locale}">`
  }

  /** Translates a text, then fills in its `{placeholders}`. */
  say(text: string, details?: Details): string {
    return say(text, this.locale, details)
  }

  /** Shows a notification on the next page. */
  notify(text: string, level: Notice['level'] = 'success'): void {
    this.session.notices = [...(this.session.notices ?? []), { text, level }].slice(-MOST_NOTICES)
  }

  /** A page in the application's layout, or for a modal only its content. */
  page(title: string, content: Html, status = 200): Response {
    if (this.isModal) return htmlResponse(html`<h2>${title}</h2>${content}`, status)
    const notices: Notice[] = this.session.notices ?? []
    if (notices.length) delete this.session.notices
    return htmlResponse(layout(this, siteOf(this), { title, content, notices }), status)
  }

  /** Goes to a path on this site. A modal's post is answered with `Graft-Location`. */
  redirect(path: string): Response {
    const location = localPath(path)
    return this.isModal && this.method === 'POST'
      ? new Response(204, { 'graft-location': location })
      : new Response(303, { location })
  }
}

/** For the answer to a post that has to be seen. A modal shows one only if it is a 422. */
export const visibleStatus = ({ isModal }: AppRequest, status: number): number =>
  isModal ? 422 : status

export const notice = (
  request: AppRequest,
  status: number,
  title: string,
  text: string,
): Response => request.page(request.say(title), html`<p>${request.say(text)}</p>`, status)

export const notFound = (request: AppRequest): Response =>
  notice(request, 404, 'Not found', 'There is no such page. It may have been deleted.')
