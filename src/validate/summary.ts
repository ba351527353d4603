// The list of problems at the top of a form.
import { unfold } from '../control/note.ts'
import { lendAttribute, transient } from '../dom/additions.ts'
import { create, uniqueId } from '../dom/elements.ts'
import { message } from '../dom/messages.ts'
import { matchScheme } from '../dom/scheme.ts'
import { labelOf, type Question } from './questions.ts'
import { validationWords } from './words.ts'

export interface Line {
  text: string
  question?: Question
}

export interface Summary {
  element: HTMLElement
  /** With no lines, it leaves the page. */
  show(lines: Line[]): void
}

/** The label comes into view too, so that the person sees what is asked. */
export function goTo({ face, element, fields }: Question): void {
  const target = fields.find(({ type, checked }) => type === 'radio' && checked) ?? face
  const caption = (fields[1] && element.closest('fieldset')) || fields[0]!.labels?.[0]
  unfold(target)
  for (const part of [caption, target]) part?.scrollIntoView?.({ block: 'center' })
  target.focus({ preventScroll: true })
}

const wordsOf = ({ text, question }: Line): string =>
  [question && labelOf(question), text].filter(Boolean).join(': ')

function itemOf(line: Line): HTMLElement {
  const { question } = line
  if (!question) return create('li', {}, wordsOf(line))
  lendAttribute(question.face, 'id', uniqueId())
  const link = create('a', { href: `#${question.face.id}` }, wordsOf(line))
  // A router would take the fragment for a page.
  link.addEventListener('click', (event) => {
    event.preventDefault()
    goTo(question)
  })
  return create('li', {}, link)
}

export function createSummary(form: HTMLFormElement): Summary {
  const heading = create('h2')
  const list = create('ul')
  const alert = create('div', { role: 'alert' }, heading, list)
  const element = transient(create('div', { class: 'graft-error-summary', tabindex: '-1' }, alert))
  let shown: Line[] = []

  function show(lines: Line[]): void {
    if (!lines[0]) return element.remove()
    const isSame = (line: Line, index: number): boolean =>
      line.question?.face === shown[index]?.question?.face &&
      wordsOf(line) === list.children[index]?.textContent
    if (lines.length !== shown.length || !lines.every(isSame))
      list.replaceChildren(...lines.map(itemOf))
    shown = lines
    const title = message(validationWords, 'validationTitle', form)
    if (heading.textContent !== title) heading.textContent = title
    if (element.isConnected) return
    // A control named "prepend" would hide the form's own method.
    Element.prototype.prepend.call(form, element)
    matchScheme(element, form)
  }

  return { element, show }
}
