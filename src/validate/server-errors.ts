// Finds the controls that a server's errors are about, whichever way it spells their names.
import { demandElement, elementError } from '../dom/options.ts'
import { boardOf, type ServerError } from './board.ts'
import { questionsOf, type Question } from './questions.ts'

/** By name, a text or a list of them. The empty name is for the whole form. */
export interface ServerErrors {
  [name: string]: string | ServerErrors | readonly (string | ServerErrors)[] | null | undefined
}

/** What Django, Rails and others call the form as a whole. */
const WHOLE_FORM = /^(|__all__|base|non_field_errors|detail|message|errors?)$/

type Entry = [path: string[], text: string]

const pathOf = (name: string): string[] => name.match(/[^.[\]]+/g) ?? []

function entriesOf(given: unknown, path: string[]): Entry[] {
  if (given === null || given === undefined || given === '') return []
  if (typeof given !== 'object') return [[path, `${given}`]]
  const { message, code } = given as Record<string, unknown>
  // Django's `get_json_data()` gives each error a code.
  if (typeof message === 'string' && code !== undefined) return [[path, message]]
  if (Array.isArray(given))
    return given.flatMap((one, index) =>
      entriesOf(
        one,
        typeof one === 'object' && !(one?.message && 'code' in one) ? [...path, `${index}`] : path,
      ),
    )
  return Object.entries(given).flatMap(([name, value]) =>
    entriesOf(value, [...path, ...pathOf(name)]),
  )
}

function questionFor(path: string[], questions: Question[]): Question | undefined {
  const spellingsOf = ({ names }: Question): string[] =>
    names.map((name) => `.${pathOf(name).join('.')}`)
  const whole = `.${path.join('.')}`
  const bare = whole.replace(/^\.errors(?=\.)/, '')
  // Laravel numbers the values of a list, and Rails names an association without its `_id`.
  for (const name of new Set([whole, bare, bare.replace(/\.\d+$/, ''), `${bare}_id`])) {
    const namesakes = questions.filter((one) => spellingsOf(one).includes(name))
    const exact = namesakes[Number(path.at(-1))] ?? namesakes[0]
    // Rails leaves the model's name out. Of two fields that fit, neither is meant for sure.
    const [only, second] = questions.filter((one) =>
      spellingsOf(one).some((spelling) => spelling.endsWith(name)),
    )
    if (exact || (only && !second)) return exact ?? only
  }
  return undefined
}

/** Shows a server's errors beside their controls, in place of its earlier ones. One with no control goes to the top. */
export function showErrors(form: HTMLFormElement, errors: ServerErrors): void {
  demandElement('showErrors', form)
  if (form.localName !== 'form') throw elementError('showErrors', 'it needs a <form>', form)
  if (typeof errors !== 'object' || !errors)
    throw elementError(
      'showErrors',
      "the errors are an object, such as { email: 'Already in use' }",
      form,
    )
  const questions = questionsOf(form)
  // Laravel puts the fields' errors beside a message of its own.
  const isEnvelope = typeof errors.errors === 'object' && typeof errors.message === 'string'
  const found = entriesOf(errors, []).map(([path, text]): ServerError => {
    const name = path.join('.').replace(/^errors\./, '')
    const isAboutField = path[0] && (!isEnvelope || path[0] === 'errors')
    const element = isAboutField ? questionFor(path, questions)?.element : undefined
    // Such a text may be only half a sentence, as "can't be blank" is.
    return { text, element, alone: WHOLE_FORM.test(name) ? text : `${name}: ${text}` }
  })
  boardOf(form).showErrors(found)
}
