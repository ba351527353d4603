import { elementError } from '../dom/options.ts'
import { accepted, type Reading } from '../formats/reading.ts'
import { MAX_LENGTH } from '../formats/text.ts'
import { textOf, type Edit } from './edit.ts'
import type { Field, Format, Moment, Transform } from './transform.ts'

const MOMENTS = ['input', 'change', 'blur']

/** A field's transforms, run in order. */
export interface Pipeline {
  format?: Format
  /** Nothing means that the key is refused. A preview leaves users' functions out. */
  edit(edit: Edit, event?: Event, isPreview?: boolean): Edit | undefined
  /** The text after a commit. Users' functions run only if their moment is among `due`. */
  finish(text: string, due: Moment[], event?: Event): string
  /** What the text would come to if it were committed now. */
  read(text: string): Reading<string | number>
}

/** Turns a format's complaint about an option into one about the field and its attribute. */
export function onField<Result>(field: Field, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    const { option, problem } = error as { option?: string; problem?: string }
    if (!option) throw error
    throw elementError(
      'fields',
      (field.hasAttribute(`data-${option}`) ? 'data-' : '') + option + problem,
      field,
    )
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
  if (second) refuse('a field takes only one of cents, decimal, phone and a mask')
  const isTooLong = (text: string): boolean => !!format && text.length > MAX_LENGTH

  const finish: Pipeline['finish'] = (text, due, event) =>
    steps.reduce(
      (result, step) =>
        isTooLong(result) || (step.isCustom && !due.includes(step.on))
          ? result
          : step.finish(result, event),
      text,
    )

  return {
    format,
    finish,
    edit: (edit, event, isPreview) =>
      steps.reduce<Edit | undefined>(
        (result, step) =>
          result &&
          (isTooLong(textOf(result))
            ? result
            : step.edit(result, step.on === 'input' && !(isPreview && step.isCustom), event)),
        edit,
      ),
    read(text) {
      // A lone format reads the same before and after it has formatted.
      const finished = format && !steps[1] ? text : finish(text, [])
      return format?.read(finished) ?? accepted(finished, finished || null)
    },
  }
}
