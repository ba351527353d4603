// What the account pages share.
import { attributes, html, type Attributes, type Html } from '../../model/html.ts'
import { propertyOf } from '../../model/properties.ts'
import { faultIn } from '../../model/rules.ts'
import { siteOf, visibleStatus, type AppRequest } from '../app/app-request.ts'
import type { Response } from '../http/messages.ts'
import { WINDOW_MINUTES } from './rate-limit.ts'
import { plainAddress, type User } from './user.ts'

export const textIn = ({ data }: AppRequest, name: string): string =>
  typeof data[name] === 'string' ? data[name] : ''

export const emailIn = (request: AppRequest): string => plainAddress(textIn(request, 'email'))

/** By the rules of the user class, which a subclass may change. */
export function faultOf(request: AppRequest, name: 'email' | 'password'): string | undefined {
  const value = name === 'email' ? emailIn(request) : textIn(request, name)
  const fault = faultIn(value, propertyOf(siteOf(request).userType, name), request.locale)
  return fault && request.say(fault.message, fault.details)
}

export async function userWithEmail(request: AppRequest): Promise<User | undefined> {
  const { source, userType } = siteOf(request)
  return faultOf(request, 'email')
    ? undefined
    : (await source.search(userType, { email: emailIn(request) }, { shallow: true }))[0]
}

function field(
  request: AppRequest,
  name: string,
  label: string,
  list: Attributes,
  error?: string,
): Html {
  const marks = {
    'aria-invalid': !!error && 'true',
    'aria-describedby': !!error && `${name}-error`,
  }
  return html`<div class="graft-form-field"><label for="${name}">${request.say(label)}</label><input ${attributes({ id: name, name, required: true, ...list, ...marks })}>${error && html`<span class="graft-form-error" id="${name}-error">${error}</span>`}</div>`
}

export const emailField = (request: AppRequest, error?: string): Html =>
  field(
    request,
    'email',
    'E-mail',
    {
      type: 'email',
      autocomplete: 'username',
      value: request.method === 'POST' && textIn(request, 'email'),
    },
    error,
  )

export const passwordField = (request: AppRequest): Html =>
  field(request, 'password', 'Password', { type: 'password', autocomplete: 'current-password' })

export const oldPasswordField = (request: AppRequest, error?: string): Html =>
  field(
    request,
    'old',
    'Current password',
    { type: 'password', autocomplete: 'current-password' },
    error,
  )

export function newPasswordField(request: AppRequest, label: string, error?: string): Html {
  const property = propertyOf(siteOf(request).userType, 'password')
  // No maxlength: a browser would cut a pasted password without a word.
  return field(
    request,
    'password',
    label,
    { type: 'password', autocomplete: 'new-password', minlength: property.minLength },
    error,
  )
}

export interface Outcome {
  status: number
  /** Already translated. */
  problem?: string
}

interface AccountForm extends Outcome {
  title: string
  fields: Html
  button: string
  links: [path: string, text: string][]
}

export function accountPage(
  request: AppRequest,
  { title, fields, button, problem, links, status }: AccountForm,
): Response {
  const offered = links.filter(([path]) => siteOf(request).offers(`GET ${path}`, false))
  const content = html`<form class="form account" method="post" action="${request.path}">${request.hiddenFields}
${problem && html`<p class="problem" role="alert">${problem}</p>`}
${fields}
<div class="actions"><button class="primary">${request.say(button)}</button></div>
${offered.map(([path, text]) => html`<p><a href="${path}">${request.say(text)}</a></p>`)}
</form>`
  const response = request.page(
    request.say(title),
    content,
    status === 429 ? visibleStatus(request, status) : status,
  )
  if (status === 429) response.headers['retry-after'] = `${WINDOW_MINUTES * 60}`
  return response
}

export const tooMany = (request: AppRequest): Outcome => ({
  problem: request.say('There have been too many attempts. Try again in {minutes} minutes.', {
    minutes: WINDOW_MINUTES,
  }),
  status: 429,
})
