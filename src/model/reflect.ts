import type { Untyped } from '../formats/untyped.ts'
import { EDIT, HTML, IGNORE, OUTPUT, type Direction, type Format } from './constants.ts'
import { settle, type Options } from './context.ts'
import type { ValueType } from './decorators.ts'
import { html } from './html.ts'
import {
  classOf,
  modelError,
  ownMixinsOf,
  parentOf,
  type Class,
  type KeyOf,
  type ObjectOrType,
} from './metadata.ts'
import { propertiesOf, propertyOf } from './properties.ts'
import { hidePassword } from './secrets.ts'
import { bindTransformers, finishFormat } from './transformer.ts'

/** Asks for a `<div>` around an HTML output. An optional one goes only around output that starts as bare text. */
export interface HtmlContainer {
  mandatory: boolean
}

export class ReflectClass<T extends object = Untyped> {
  readonly type: Class<T>
  /** The instance, if one was given. */
  readonly object: T | undefined
  /** What its properties' `edit()` and `output()` use, such as the locale. */
  readonly options: Options

  constructor(target: ObjectOrType<T>, options: Options = {}) {
    this.type = classOf(target)
    this.object = typeof target === 'function' ? undefined : target
    this.options = options
  }

  get name(): string {
    return this.type.name
  }

  get parent(): ReflectClass | undefined {
    const parent = parentOf(this.type)
    return parent && new ReflectClass(parent, this.options)
  }

  /** The mixins of this class and of its parents. */
  get uses(): Class[] {
    return [...new Set([...ownMixinsOf(this.type), ...(this.parent?.uses ?? [])])]
  }

  get properties(): ReflectProperty<T>[] {
    return [...propertiesOf(this.type).keys()].map((name) => this.property(name as KeyOf<T>))
  }

  property(name: KeyOf<T>): ReflectProperty<T> {
    return new ReflectProperty(this, name)
  }
}

export class ReflectProperty<T extends object = Untyped> {
  readonly class: ReflectClass<T>
  readonly name: KeyOf<T>

  constructor(target: ObjectOrType<T> | ReflectClass<T>, name: KeyOf<T>) {
    this.class = target instanceof ReflectClass ? target : new ReflectClass(target)
    this.name = name
    const { type, object } = this.class
    if (!propertiesOf(type).has(name) && !(name in (object ?? type.prototype))) {
      throw modelError(
        `${type.name} has no property "${name}". It has ${[...propertiesOf(type).keys()].join(', ')}`,
      )
    }
  }

  /** `Array` for a collection. */
  get type(): ValueType {
    return propertyOf(this.class.type, this.name).type
  }

  /** The object's value, or for a class the initial one. */
  get value(): Untyped {
    const { object, type } = this.class
    return object ? object[this.name] : propertyOf(type, this.name).initial
  }

  /** In HTML, a labelled control. It is empty for a property that cannot be edited. */
  edit(format: Format = HTML): Promise<Untyped> {
    return this.#transform(format, EDIT)
  }

  async output(format: Format = HTML, askFor?: HtmlContainer): Promise<Untyped> {
    const output = await this.#transform(format, OUTPUT, askFor)
    const isWrapped = format === HTML && askFor && (askFor.mandatory || /^[^<]/.test(`${output}`))
    return isWrapped ? `<div>${output}</div>` : output
  }

  outputMandatoryContainer(format: Format = HTML): Promise<Untyped> {
    return this.output(format, { mandatory: true })
  }

  outputOptionalContainer(format: Format = HTML): Promise<Untyped> {
    return this.output(format, { mandatory: false })
  }

  async #transform(format: Format, direction: Direction, data?: unknown): Promise<unknown> {
    const { type, object, options } = this.class
    const property = propertyOf(type, this.name)
    const value = hidePassword(await this.value, property, format, direction)
    const result = await bindTransformers(
      property,
      format,
      direction,
      settle(options),
    )(value, object ?? type, data)
    if (format !== HTML) return finishFormat(result === IGNORE ? value : result, format, data)
    if (direction === EDIT && (result === IGNORE || !result)) return ''
    // A value that no transformer has seen is text, not markup.
    return finishFormat(`${result === IGNORE ? html`${value}` : (result ?? '')}`, format, data)
  }
}
