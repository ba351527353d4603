// How a class and its objects are named to people.
import type { Untyped } from '../formats/untyped.ts'
import {
  allowBare,
  demand,
  fieldDecorator,
  isOnClass,
  typeDecorator,
  type FieldDecorator,
  type TypeDecorator,
} from './decorate.ts'
import {
  classOf,
  inheritedNote,
  modelError,
  note,
  notesOn,
  OF_CLASS,
  type Class,
  type KeyOf,
  type ObjectOrType,
} from './metadata.ts'
import { isNothing, propertiesOf, propertyOf, type Instance, type Property } from './properties.ts'
import { dayOf, isDate, isNumeric, numberText } from './values.ts'
import { checkedLocale, humanize, translator, type Translate } from './words.ts'

interface RepresentativeDependencies {
  /** A representative property as text. */
  propertyOutput: (object: Untyped, property: string) => string | Promise<string>
  /** Picks the representative properties of a class that names none. @default `@Required`, or all if none is */
  requiredOf: (type: Class, property: string) => boolean
}

interface OutputDependencies {
  /** Translates a label or a message. */
  tr: Translate
}

const FALLBACK_COUNT = 3
const given: Partial<RepresentativeDependencies> = {}

export function classOutputDependsOn({ tr }: Partial<OutputDependencies>): void {
  translator.tr = tr ?? translator.tr
}

export function classRepresentativeDependsOn({
  propertyOutput,
  requiredOf,
}: Partial<RepresentativeDependencies>): void {
  given.propertyOutput = propertyOutput ?? given.propertyOutput
  given.requiredOf = requiredOf ?? given.requiredOf
}

export function classViewDependsOn(
  dependencies: Partial<OutputDependencies & RepresentativeDependencies>,
): void {
  classOutputDependsOn(dependencies)
  classRepresentativeDependsOn(dependencies)
}

/** The name of a class, or the label of a property. */
export const Display = allowBare((display: string = ''): TypeDecorator & FieldDecorator => {
  demand(typeof display === 'string', 'Display', 'a string', display)
  const onClass = typeDecorator('Display', (type) => note(type, OF_CLASS, { display }))
  const onField = fieldDecorator('Display', (holder, property) =>
    note(holder, property, { display }),
  )
  return (target: unknown, context?: unknown) =>
    (isOnClass([target, context]) ? onClass : onField)(target as never, context as never)
})

export function displayOf<T extends object>(target: ObjectOrType<T>, property?: keyof T): string {
  const type = classOf(target)
  if (property) return displayOfProperty({ owner: type, name: property as string })
  return (inheritedNote(type, 'display') as string) || humanize(type.name)
}

export const displayOfProperty = ({ owner, name }: Pick<Property, 'owner' | 'name'>): string =>
  (notesOn(owner, name).display as string) || humanize(name)

/** The properties that tell one object from another. */
export const Representative = allowBare((...representative: string[]): TypeDecorator => {
  for (const name of representative)
    demand(typeof name === 'string', 'Representative', 'property names', name)
  return typeDecorator('Representative', (type) => note(type, OF_CLASS, { representative }))
})

/** One that can stand in a label, and be sorted by. */
export const isPlainValue = ({ kind }: Property): boolean =>
  !['id', 'password', 'collection', 'other'].includes(kind)

export function representativeOf<T extends object>(target: ObjectOrType<T>): KeyOf<T>[] {
  return representativeNames(classOf(target)) as KeyOf<T>[]
}

export function representativeNames(type: Class): string[] {
  const named = notesOn(type, OF_CLASS).representative as string[] | undefined
  if (named?.length) return [...named]
  const candidates = [...propertiesOf(type).values()].filter(isPlainValue)
  const required = candidates.filter(({ name, required }) =>
    given.requiredOf ? given.requiredOf(type, name) : required,
  )
  const fallback = given.requiredOf ? candidates.slice(0, FALLBACK_COUNT) : candidates
  return (required.length ? required : fallback).map(({ name }) => name)
}

/** `path` is the objects whose labels this one is a part of, since references may go in a circle. */
async function labelOf(object: Instance, path: object[]): Promise<string> {
  if (path.includes(object)) return ''
  const parts = representativeNames(classOf(object)).map(async (name) => {
    const property = propertyOf(object, name)
    if (!propertiesOf(property.owner).has(name) && !(name in object) && name !== 'id') {
      throw modelError(
        `@Representative of ${property.owner.name} names "${name}", which it does not have`,
      )
    }
    if (property.kind === 'password') return ''
    return given.propertyOutput
      ? given.propertyOutput(object, name)
      : plainText(property, await object[name], [...path, object])
  })
  return (await Promise.all(parts)).filter(Boolean).join(' ')
}

function plainText(property: Property, value: unknown, path: object[]): string | Promise<string> {
  if (isNothing(value)) return ''
  if (property.kind === 'reference') return labelOf(value as Instance, path)
  if (property.kind === 'cents' && isNumeric(value)) return numberText(property, value)
  return isDate(value) ? dayOf(value) : `${value}`
}

/** The representative values as plain text, with spaces between. */
export const representativeValueOf = async (target: object): Promise<string> =>
  typeof target === 'function' ? '' : labelOf(target as Instance, [])

const withValue = async (display: string, target: ObjectOrType): Promise<string> =>
  `${display} ${await representativeValueOf(target)}`.trim()

/** The class's name, then an object's representative values. Plain text. */
export const outputOf = async (target: ObjectOrType): Promise<string> =>
  withValue(displayOf(target), target)

/** As `outputOf`, with the class's name translated. */
export const trOutputOf = async (target: ObjectOrType, locale?: string): Promise<string> =>
  withValue(translator.tr(displayOf(target), checkedLocale(locale)), target)
