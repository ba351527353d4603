// Finds a posted form again in a stock server's answer, which has no protocol to say what it means.
import { controlsOf, OWN_NAME } from '../../control/forms.ts'
import { fetchAnswer, type Answer } from '../link/answer.ts'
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

/** The names of the fields of `posted` whose values `other` would send too. */
export function namesHeldBy(other: Form, posted: Form): string[] {
  const [held, sent] = [new FormData(other), new FormData(posted)]
  const textOf = (data: FormData, name: string): string => `${data.getAll(name)}`.trim()
  return namesShownAgain(posted).filter((name) => textOf(held, name) === textOf(sent, name))
}

/** A server never writes a password or a file back. */
export const namesShownAgain = (form: Form): string[] =>
  fieldsOf(form)
    .filter(({ type }) => type !== 'password' && type !== 'file')
    .map(nameOf)

/** Whether a form holds some of the text that was sent, as a refused one does and a fresh one does not. */
export function echoes(other: Form, posted: Form): boolean {
  const held = namesHeldBy(other, posted)
  return fieldsOf(posted).some(
    (field) => !NOT_TEXTS.test(field.type) && field.value && held.includes(nameOf(field)),
  )
}

/** The form in an answer that is this one again. */
export function findAgain(form: Form, answer: Answer): Form | undefined {
  const signatureOf = (one: Form): string => `${[...new Set(fieldsOf(one).map(nameOf))].sort()}`
  const signature = signatureOf(form)
  const hasSameFields = (other: Form): boolean => signatureOf(other) === signature
  const hasSameAction = (other: Form): boolean => actionOf(other) === actionOf(form)
  const holdsText = (other: Form): boolean => echoes(other, form)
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

/** A form that was sent, and the link that brought it. */
export interface Attempt {
  content: RemoteContent
  link: URL
  form: HTMLFormElement
}

/** Loads the form's page once more: for what is stored, a fresh token, or the login that stands before it. */
export const fetchFormAgain = ({ link }: Attempt): Promise<Answer | undefined> => fetchAnswer(link)
