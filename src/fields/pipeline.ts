import { elementError } from '../dom/options.ts'
import { accepted, type Reading } from '../formats/reading.ts'
import { MAX_LENGTH } from '../formats/text.ts'
import { textOf, type Edit } from './edit.ts'
import { MOMENTS, type Field, type Format, type Moment, type Transform } from './transform.ts'

/** A field's transforms, run in order. */
export interface Pipeline {
  format?: Format
  /** Nothing means that the key is refused. */
  edit(edit: Edit, event?: Event): Edit | undefined
  /** The same without users' functions, for a text that is not final. */
  preview(edit: Edit): Edit | undefined
  /** The text after a commit. Users' functions run only if their moment is among `due`. */
  finish(text: string, due: readonly Moment[], event?: Event): string
  /** What the text would come to if it were committed now. */
  read(text: string): Reading<string | number>
  /** The text for a machine value. */
  write(value: unknown): string
}

/** Turns a format's complaint about an option into one about the field and its attribute. */
export function onField<Result>(field: Field, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    const { option, problem } = error as { option?: string; problem?: string }
    if (!option) throw error
    const attribute = [`data-${option}s`, `data-${option}`].find((name) => field.hasAttribute(name))
    throw elementError('fields', (attribute ?? option) + problem, field)
  }
}

export function createPipeline(
  field: Field,
  transforms: Transform<unknown>[],
  locale: string,
): Pipeline {
  const refuse = (problem: string): never => {
    throw elementError('fields', problem, field)
  }
  const steps = transforms.map((transform) => {
    if (typeof transform !== 'object' || !transform?.bind)
      refuse('a transform is what toCents(), toCustom(fn) and the like return')
    const { on } = transform
    if (!MOMENTS.includes(on)) refuse(`on accepts ${MOMENTS.join(', ')}, not "${on}"`)
    return { on, ...onField(field, () => transform.bind(field, locale)) }
  })
  const [format, second] = steps.flatMap((step) => step.format ?? [])
  if (second) refuse('a field takes only one of the formats, such as money, phone, date or a mask')
  const isTooLong = (text: string): boolean => !!format && text.length > MAX_LENGTH

  function finish(text: string, due: readonly Moment[], event?: Event): string {
    let result = text
    for (const step of steps) {
      if (isTooLong(result)) break
      if (!step.isCustom || due.includes(step.on)) result = step.finish(result, event)
    }
    return result
  }

  function editWith(chosen: typeof steps, edit: Edit, event?: Event): Edit | undefined {
    let result: Edit | undefined = edit
    for (const step of chosen) {
      if (!result || isTooLong(textOf(result))) break
      result = step.edit(result, step.on === 'input', event)
    }
    return result
  }

  return {
    format,
    finish,
    edit: (edit, event) => editWith(steps, edit, event),
    preview: (edit) =>
      editWith(
        steps.filter(({ isCustom }) => !isCustom),
        edit,
      ),
    write(value) {
      if ((value ?? '') === '') return ''
      return format?.write(value as string) ?? `${value}`
    },
    read(text) {
      // A lone format reads the same before and after it has formatted.
      const finished = format && steps.length === 1 ? text : finish(text, [])
      return format?.read(finished) ?? accepted(finished, finished || null)
    },
  }
}
