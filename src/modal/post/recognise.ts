// Finds a posted form again in a stock server's answer, which has no protocol to say what it means.
import { controlsOf, OWN_NAME } from '../../control/forms.ts'
import { fetchAnswer, type Answer, type Source } from '../link/answer.ts'
import type { RemoteContent } from '../link/remote-content.ts'

const NOT_FIELDS = /^(hidden|submit|image|button|reset|fieldset|output)$/
const NOT_TEXTS = /checkbox|radio|select|file|password/

type Form = HTMLFormElement

export const nameOf = (field: HTMLInputElement): string =>
  field.name || field.getAttribute(OWN_NAME) || ''

/** The controls that a person fills in. */
export const fieldsOf = (form: Form): HTMLInputElement[] =>
  controlsOf(form).filter((control) => nameOf(control) && !NOT_FIELDS.test(control.type))

export const pathOf = (url: string): string =>
  new URL(url, document.baseURI).pathname.replace(/\/$/, '')

export const actionOf = (form: Form): string => pathOf(form.getAttribute('action') ?? '')

const isPosted = (form: Form): boolean => form.getAttribute('method')?.toLowerCase() === 'post'

/** The forms that post, in the part of an answer that a modal would show. */
export function formsIn({ nodes = [] }: Answer): Form[] {
  return nodes
    .flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll('form')] : []))
    .filter((form) => form instanceof HTMLFormElement)
    .filter(isPosted)
}

/** A form, and what it held when it was sent. */
export interface Sent {
  form: Form
  data: FormData
  isPost: boolean
}

const textOf = (data: FormData, name: string): string =>
  `${data.getAll(name)}`.replace(/\r\n?/g, '\n').trim()

/** The names of the sent fields whose values `other` would send too. */
export function namesHeldBy(other: Form, { form, data }: Sent): string[] {
  const held = new FormData(other)
  return namesShownAgain(form).filter((name) => textOf(held, name) === textOf(data, name))
}

/** A server never writes a password or a file back. */
export const namesShownAgain = (form: Form): string[] =>
  fieldsOf(form)
    .filter(({ type }) => type !== 'password' && type !== 'file')
    .map(nameOf)

/** The names under which a text was sent. */
export const namesOfTexts = ({ form, data }: Sent): string[] =>
  fieldsOf(form)
    .filter(({ type }) => !NOT_TEXTS.test(type))
    .map(nameOf)
    .filter((name) => textOf(data, name))

/** Whether a form holds some of the text that was sent, as a refused one does and a fresh one does not. */
export function echoes(other: Form, sent: Sent): boolean {
  const held = namesHeldBy(other, sent)
  return namesOfTexts(sent).some((name) => held.includes(name))
}

export const signatureOf = (form: Form): string =>
  `${[...new Set(fieldsOf(form).map(nameOf))].sort()}`

/** The form in an answer that is the sent one again. */
export function findAgain(sent: Sent, answer: Answer): Form | undefined {
  const { form } = sent
  const signature = signatureOf(form)
  const hasSameFields = (other: Form): boolean => signatureOf(other) === signature
  const hasSameAction = (other: Form): boolean => actionOf(other) === actionOf(form)
  const holdsText = (other: Form): boolean => echoes(other, sent)
  const shown = formsIn(answer)
  const namesakes = shown.filter(hasSameAction)
  if (namesakes[0]) return namesakes.find(hasSameFields) ?? namesakes[0]
  // A layout may have the same form on every page, so one outside the content has to hold the text.
  const holders = [...(answer.page?.forms ?? [])].filter(isPosted).filter(holdsText)
  // After a redirect, the same fields under another action are another form, such as the new record's.
  if (answer.response.redirected) return holders.find(hasSameAction)
  const lookalike = signature ? shown.find(hasSameFields) : undefined
  return lookalike ?? holders[0]
}

/** A form that was sent from a link's modal. */
export interface Attempt extends Sent {
  content: RemoteContent
  source: Source
}

/** Loads the form's page once more: for what is stored, a fresh token, or the login that stands before it. */
export const fetchFormAgain = ({ source }: Attempt): Promise<Answer | undefined> =>
  fetchAnswer(source)
