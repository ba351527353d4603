// Works out a class's properties from its decorators and from one instance made for the purpose.
import type { DeclaredType, Notes, ValueType } from './decorators.ts'
import { emittedTypeOf } from './emitted-types.ts'
import {
  classOf,
  lineageOf,
  modelError,
  notebookOf,
  notesOn,
  perClass,
  type Class,
  type ObjectOrType,
} from './metadata.ts'
import { storeOf } from './store.ts'

/** Which built-in transformers and rules apply. `other` has none. */
export type Kind =
  | 'id'
  | 'text'
  | 'password'
  | 'email'
  | 'phone'
  | 'number'
  | 'cents'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'choice'
  | 'reference'
  | 'collection'
  | 'other'

export interface Property extends Omit<Notes, 'type'> {
  owner: Class
  name: string
  kind: Kind
  /** `Array` for a collection. */
  type: ValueType
  /** The class that a reference or a collection points to. */
  related?: Class
  initial: unknown
  /** With `nothing` to go by, a property is taken for a string. */
  typeFrom: 'class' | 'compiler' | 'nothing'
}

/** An object whose properties are reached by names that are known only at run time. */
export type Instance = Record<string, unknown>

/** Three such columns of four-byte characters fill an InnoDB index. */
export const INDEXED_LENGTH = 255

const PLAIN_KINDS = new Map<ValueType, Kind>([
  [String, 'text'],
  [Number, 'number'],
  [BigInt, 'bigint'],
  [Boolean, 'boolean'],
  [Date, 'date'],
])

export const isNothing = (value: unknown): value is null | undefined =>
  value === null || value === undefined
export const isEmpty = (value: unknown): boolean => isNothing(value) || value === ''
export const pathOf = ({ owner, name }: Pick<Property, 'owner' | 'name'>): string =>
  `${owner.name}.${name}`

/** The end of a message about a value that does not fit, if the property's type was only a guess. */
export const typeAdvice = ({ typeFrom, kind }: Property): string =>
  typeFrom === 'nothing' && kind === 'text'
    ? '. It has no initial value, so it is taken for a string: give it @PropertyType'
    : ''

export function instanceOf<T extends object>(type: Class<T>): T {
  try {
    return new type()
  } catch (cause) {
    throw Object.assign(modelError(`new ${type.name}() has to work with no arguments: ${cause}`), {
      cause,
    })
  }
}

function resolve(declared: DeclaredType): DeclaredType {
  if (Array.isArray(declared)) return [resolve(declared[0]) as ValueType]
  const type = declared as () => DeclaredType
  return type && !type.prototype ? resolve(type()) : type
}

function typeShownBy(notes: Notes, initial: unknown): DeclaredType | undefined {
  const hints = [
    initial,
    notes.values?.[0],
    (notes.cents ?? notes.precision ?? notes.signed) === undefined ? undefined : 0,
  ]
  const sample = hints.find((hint) => !isNothing(hint))
  return isNothing(sample) ? undefined : (Object.getPrototypeOf(sample)?.constructor ?? Object)
}

function typeOf(
  owner: Class,
  name: string,
  notes: Notes,
  initial: unknown,
): [DeclaredType, Property['typeFrom']] {
  if (notes.type) return [resolve(notes.type), 'class']
  const shown = typeShownBy(notes, name === 'id' ? (initial ?? 0) : initial)
  if (shown) return [shown, 'class']
  // The compiler writes `Object` for a union, and `Array` with no word of its members.
  const emitted = emittedTypeOf(owner, name) as ValueType | undefined
  const isTelling = typeof emitted === 'function' && (PLAIN_KINDS.has(emitted) || storeOf(emitted))
  return isTelling ? [emitted, 'compiler'] : [String, 'nothing']
}

function kindOf(notes: Notes, type: ValueType): Kind {
  const plain = PLAIN_KINDS.get(type)
  if (notes.password) return 'password'
  if (!plain) return storeOf(type) ? 'reference' : 'other'
  if (notes.values) return 'choice'
  if (notes.cents) return 'cents'
  if (notes.phone) return 'phone'
  return notes.emailAddress ? 'email' : plain
}

function describe(owner: Class, name: string, initial: unknown): Property {
  const notes: Notes = notesOn(owner, name)
  const [declared, typeFrom] = typeOf(owner, name, notes, initial)
  const base = { ...notes, owner, name, initial, typeFrom }
  const [type] = [declared].flat() as ValueType[]
  if (!type) throw modelError(`the @PropertyType of ${pathOf(base)} is not defined`)
  const related = storeOf(type) ? (type as Class) : undefined
  if (notes.editable && !(Array.isArray(declared) && related))
    throw modelError(
      `@Editable is for a collection. Give ${pathOf(base)} @PropertyType([AStoredClass])`,
    )
  if (notes.unique) refuseUnindexable(base, Array.isArray(declared) ? 'other' : kindOf(notes, type))
  if (Array.isArray(declared))
    return { ...base, type: Array, related, kind: related ? 'collection' : 'other' }
  const property = {
    ...base,
    type,
    related,
    kind: name === 'id' ? 'id' : kindOf(notes, type),
  } as const
  refuseMisfits(property)
  return property
}

function refuseUnindexable(property: Omit<Property, 'kind' | 'type'>, kind: Kind): void {
  const isLong = (property.length ?? property.maxLength ?? 0) > INDEXED_LENGTH
  if (kind !== 'other' && kind !== 'password' && !isLong) return
  throw modelError(
    `@Unique does not fit ${pathOf(property)}. It takes a reference, or a plain value of up to ${INDEXED_LENGTH} characters that is no password`,
  )
}

/** A rule that could never apply is a mistake, and would otherwise go unnoticed. */
function refuseMisfits(property: Property): void {
  const { type, cents, values, minValue, maxValue, kind } = property
  const isNumeric = type === Number || type === BigInt
  const isText = type === String || kind === 'other'
  const otherLimits = type === Date || type === String ? [type] : []
  const limitTypes = isNumeric ? [Number, BigInt] : otherLimits
  const fits = (limit: unknown): boolean =>
    limit === undefined || kind === 'other' || limitTypes.some((one) => limit!.constructor === one)
  const misfits = {
    Cents: cents && !isNumeric,
    Values: values && values[0]!.constructor !== type,
    MinValue: !fits(minValue),
    MaxValue: !fits(maxValue),
    Precision: property.precision && !isNumeric,
    Grouping: property.grouping !== undefined && !isNumeric,
    Signed: property.signed && !isNumeric,
    Length: property.length !== undefined && !isText,
    MinLength: property.minLength && !isText,
    MaxLength: property.maxLength !== undefined && !isText,
    Multiline: property.multiline && !isText,
    Phone: property.phone && type !== String,
    EmailAddress: property.emailAddress && type !== String,
    Password: property.password && type !== String,
  }
  const [name] = Object.entries(misfits).find(([, isMisfit]) => isMisfit) ?? []
  if (!name) return
  throw modelError(
    `@${name} does not fit ${pathOf(property)}, which is a ${type.name}. Check its initial value, or add @PropertyType`,
  )
}

/** In the order of their declaration, a parent's first. */
export const propertiesOf = perClass((type): Map<string, Property> => {
  const sample = instanceOf(type) as Record<string, unknown>
  const decorated = lineageOf(type)
    .toReversed()
    .flatMap((one) => [...notebookOf(one).keys()].filter((name) => typeof name === 'string'))
  const names = inOneOrder(Object.keys(sample), decorated).filter(
    (name) => typeof sample[name] !== 'function',
  )
  const properties = new Map(names.map((name) => [name, describe(type, name, sample[name])]))
  const clash = names.find(
    (name) => properties.get(name)!.kind === 'reference' && properties.has(`${name}_id`),
  )
  if (clash)
    throw modelError(
      `${type.name}.${clash}_id has the name under which the reference ${clash} sends its id`,
    )
  return properties
})

/** An instance lacks accessors, and under some compilers any field with no value. Each goes after the decorated name before it. */
function inOneOrder(onInstance: string[], decorated: string[]): string[] {
  const names = [...onInstance]
  decorated.forEach((name, index) => {
    if (!names.includes(name)) names.splice(names.indexOf(decorated[index - 1]!) + 1, 0, name)
  })
  return names
}

/** A field that no instance shows and no decorator marks can still be asked for by name. */
export function propertyOf(target: ObjectOrType, name: string): Property {
  const type = classOf(target)
  return propertiesOf(type).get(name) ?? describe(type, name, undefined)
}
