import { elementError } from '../../dom/options.ts'
import { accepted, type Reading } from '../../formats/reading.ts'
import { MAX_LENGTH } from '../../formats/text.ts'
import { textOf, type Edit } from './edit.ts'
import {
  MOMENTS,
  NATIVE_LIMITS,
  type Field,
  type Format,
  type Moment,
  type Step,
  type Transform,
} from './transform.ts'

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

interface Stage {
  on: Moment
  step: Step
}

function refuse(field: Field, problem: string): never {
  throw elementError('fields', problem, field)
}

function stageOf(
  transform: Transform<unknown>,
  field: Field,
  locale: string,
  isTyped: boolean,
): Stage {
  if (typeof transform !== 'object' || !transform?.bind)
    refuse(field, 'a transform is what toCents(), toCustom(fn) and the like return')
  const { on } = transform
  if (!MOMENTS.includes(on)) refuse(field, `on accepts ${MOMENTS.join(', ')}, not "${on}"`)
  return { on, step: onField(field, () => transform.bind(field, locale, isTyped)) }
}

/** A field's transforms, run in order. */
export class Pipeline {
  readonly format?: Format
  readonly #stages: Stage[]
  readonly #transforms: Transform<unknown>[]

  constructor(field: Field, transforms: Transform<unknown>[], locale: string, isTyped: boolean) {
    this.#transforms = transforms
    this.#stages = transforms.map((transform) => stageOf(transform, field, locale, isTyped))
    for (const { step } of this.#stages) {
      if (this.format && step.format)
        refuse(field, 'a field takes only one of the formats, such as money, phone, date or a mask')
      this.format ??= step.format
    }
  }

  knows(locale: string): boolean {
    return this.#transforms.every(({ knows }) => knows?.(locale) ?? true)
  }

  /** Nothing means that the key is refused. */
  edit(edit: Edit, event?: Event): Edit | undefined {
    return this.#editWith(this.#stages, edit, event)
  }

  /** The same without users' functions, for a text that is not final. */
  preview(edit: Edit): Edit | undefined {
    const builtIn = this.#stages.filter(({ step }) => !step.isCustom)
    return this.#editWith(builtIn, edit)
  }

  /** The text after a commit. Users' functions run only if their moment is among `due`. */
  finish(text: string, due: readonly Moment[], event?: Event): string {
    let result = text
    for (const { on, step } of this.#stages) {
      if (this.#isTooLong(result)) break
      if (!step.isCustom || due.includes(on)) result = step.finish(result, event)
    }
    return result
  }

  /** What the text would come to if it were committed now. */
  read(text: string): Reading<string | number> {
    const { format } = this
    // A lone format reads the same before and after it has formatted.
    const finished = format && this.#stages.length === 1 ? text : this.finish(text, [])
    return format?.read(finished) ?? accepted(finished, finished || null)
  }

  /** The text for a machine value. */
  write(value: unknown): string {
    if ((value ?? '') === '') return ''
    return this.format?.write(value as string) ?? `${value}`
  }

  #isTooLong(text: string): boolean {
    return !!this.format && text.length > MAX_LENGTH
  }

  #editWith(stages: Stage[], edit: Edit, event?: Event): Edit | undefined {
    let result: Edit | undefined = edit
    for (const { on, step } of stages) {
      if (!result || this.#isTooLong(textOf(result))) break
      result = step.edit(result, on === 'input', event)
    }
    return result
  }
}

const MOST_PIPELINES = 100
const pipelines = /* @__PURE__ */ new Map<string, Pipeline>()

/** A table has many fields with the same options, and they need only one pipeline between them. */
export function pipelineFor(
  field: Field,
  list: Transform<unknown>[],
  locale: string,
  isTyped: boolean,
): Pipeline {
  const recipe = list.length === 1 && list[0]?.recipe
  if (!recipe) return new Pipeline(field, list, locale, isTyped)

  const options = recipe.options as Record<string, unknown>
  let key = `${recipe.name} ${list[0]!.on} ${field.type} ${locale} ${isTyped}`
  for (const name in options) key += `\n${name}=${options[name]}`
  for (const name of field.getAttributeNames())
    if (list[0]!.attributes?.includes(name) || NATIVE_LIMITS.includes(name))
      key += `\n${name}=${field.getAttribute(name)}`
  const known = pipelines.get(key)
  if (known) return known

  const pipeline = new Pipeline(field, list, locale, isTyped)
  if (pipelines.size > MOST_PIPELINES) pipelines.clear()
  pipelines.set(key, pipeline)
  return pipeline
}
