// A form's controls as a person sees them: a radio group is one question, and so is a select with its box.
import { controlsOf, isCarrier, OWN_NAME } from '../control/forms.ts'
import { members } from '../control/members.ts'

export interface Question {
  /** The page's own element, or the first of a group. */
  element: HTMLElement
  /** What takes the focus, and has the message. */
  face: HTMLElement
  /** What the browser validates. A group has several. */
  fields: HTMLInputElement[]
  /** The names that a server may know it by. */
  names: string[]
}

const NOT_ASKED = /^(hidden|submit|image|button|reset|fieldset|output)$/

export const isTicked = ({ type }: HTMLInputElement): boolean =>
  type === 'radio' || type === 'checkbox'

export function questionsOf(form: HTMLFormElement): Question[] {
  const questions = new Map<unknown, Question>()
  for (const control of controlsOf(form)) {
    const parts = members.get(control)?.parts
    if (!parts && (NOT_ASKED.test(control.type) || !control.validity || isCarrier(control)))
      continue
    const { element = control, face = control, validator = control } = parts ?? {}
    const key = (isTicked(control) && control.name) || element
    const names = ['name', OWN_NAME, 'data-submit-as'].flatMap(
      (name) => element.getAttribute(name) || [],
    )
    const question = questions.get(key) ?? { element, face, fields: [], names }
    questions.set(key, question)
    question.fields.push(validator as HTMLInputElement)
  }
  return [...questions.values()]
}

export const isPartOf = ({ face, element, fields }: Question, target: Node): boolean =>
  [face, element, ...fields].some((part) => part.contains(target))

function wordsIn(label: Element | null | undefined): string {
  const copy = label?.cloneNode(true) as Element | undefined
  for (const part of copy?.querySelectorAll(
    'select,textarea,button,[aria-hidden=true],[hidden],[data-graft-transient]',
  ) ?? [])
    part.remove()
  return (
    copy?.textContent
      .replace(/\s+/g, ' ')
      .replace(/[\s:*：]+$/, '')
      .trim() ?? ''
  )
}

function ownLabelOf(element: Element): string {
  const root = element.getRootNode() as Document
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? []
  return (
    ids
      .map((id) => wordsIn(root.getElementById?.(id)))
      .join(' ')
      .trim() ||
    element.getAttribute('aria-label') ||
    wordsIn((element as HTMLInputElement).labels?.[0] ?? element.querySelector(':scope > legend'))
  )
}

export function labelOf({ element, fields, names }: Question): string {
  const group = fields[1] && element.closest('fieldset,[role=radiogroup],[role=group]')
  const fallbacks = ['title', 'placeholder'].map((name) => element.getAttribute(name))
  return (
    [
      group && ownLabelOf(group),
      ownLabelOf(element),
      ...fallbacks,
      wordsIn(element.closest('tr')?.querySelector('th')),
      names[0],
    ].find(Boolean) ?? ''
  )
}

/** What a message goes behind: not between a box and its label, or among a group's options. */
export function endOf({ face, fields }: Question): Element {
  const last = fields.at(-1)!
  if (!isTicked(last)) return face
  const label = [...(last.labels ?? [])].findLast((one) => one.parentNode === last.parentNode)
  const isBehind = label && last.compareDocumentPosition(label) & Node.DOCUMENT_POSITION_FOLLOWING
  return isBehind ? label : last
}
