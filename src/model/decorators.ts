// The decorators of properties, and their readers.
import { decimalsOf } from '../formats/currencies.ts'
import { allowBare, demand, fieldDecorator, type FieldDecorator } from './decorate.ts'
import { note, notesOn, type ObjectOrType } from './metadata.ts'

export interface PrecisionType {
  minimum: number
  maximum: number
}

export type Ranged = bigint | number | string | Date | undefined
export type Choice = string | number | bigint

/** A class, or `String`, `Number`, `BigInt`, `Boolean` or `Date`. */
export type ValueType = Function
/** A type, a collection of one, or an arrow that gives either once a later class exists. */
export type DeclaredType = ValueType | readonly [ValueType]

export interface UniqueOptions {
  /** Stored repeats stay, and the index waits until they are gone. @default false */
  keepRepeats?: boolean
}

/** All that the decorators say of one property. */
export interface Notes {
  precision?: PrecisionType
  minValue?: Ranged
  maxValue?: Ranged
  signed?: boolean
  grouping?: boolean
  values?: readonly Choice[]
  length?: number
  minLength?: number
  maxLength?: number
  emailAddress?: boolean
  required?: boolean
  multiline?: boolean
  password?: boolean
  cents?: { currency?: string }
  phone?: { country?: string }
  type?: DeclaredType
  display?: string
  formerNames?: string[]
  editable?: boolean
  unique?: UniqueOptions
}

export const WHOLE: PrecisionType = /* @__PURE__ */ Object.freeze({ minimum: 0, maximum: 0 })

const MOST_DECIMALS = 15

const noting = (name: string, notes: Notes): FieldDecorator =>
  fieldDecorator(name, (holder, property) => note(holder, property, notes))

const reader =
  <Name extends keyof Notes, Fallback>(name: Name, fallback: Fallback) =>
  <T extends object>(
    target: ObjectOrType<T>,
    property: keyof T,
  ): NonNullable<Notes[Name]> | Fallback =>
    (notesOn(target, property as string) as Notes)[name] ?? fallback

const flag = (name: string, key: keyof Notes) =>
  allowBare((isOn: boolean = true) => {
    demand(typeof isOn === 'boolean', name, 'true or false', isOn)
    return noting(name, { [key]: isOn })
  })

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0

const lengthRule = (name: string, key: keyof Notes) =>
  allowBare((length?: number) => {
    demand(length === undefined || isCount(length), name, 'a whole number, 0 or more', length)
    return noting(name, { [key]: length })
  })

const valueRule = (name: string, key: keyof Notes) =>
  allowBare((value?: Ranged) => {
    const isRanged =
      ['undefined', 'bigint', 'string'].includes(typeof value) ||
      Number.isFinite(value instanceof Date ? +value : value)
    demand(isRanged, name, 'a number, a bigint, a string or a date', value)
    return noting(name, { [key]: value })
  })

/** The fewest decimals that are shown, and the most that are accepted. */
export function Precision(minimum: number, maximum: number = minimum): FieldDecorator {
  const isValid =
    isCount(minimum) && isCount(maximum) && minimum <= maximum && maximum <= MOST_DECIMALS
  demand(
    isValid,
    'Precision',
    `counts from 0 to ${MOST_DECIMALS}, the lesser first`,
    `${minimum}, ${maximum}`,
  )
  return noting('Precision', { precision: Object.freeze({ minimum, maximum }) })
}

export const MinValue = valueRule('MinValue', 'minValue')
export const MaxValue = valueRule('MaxValue', 'maxValue')
/** Lets a number be negative. */
export const Signed = flag('Signed', 'signed')

/** With `false`, a number is written without separators, as a year is. */
export const Grouping = flag('Grouping', 'grouping')

/** A fixed choice. */
export function Values(values: readonly Choice[]): FieldDecorator {
  const type = typeof values?.[0]
  const isValid =
    Array.isArray(values) &&
    ['string', 'number', 'bigint'].includes(type) &&
    values.every((value) => typeof value === type)
  demand(isValid, 'Values', 'one array of strings, of numbers or of bigints', values)
  return noting('Values', { values: [...values] })
}

export const Length = lengthRule('Length', 'length')
export const MinLength = lengthRule('MinLength', 'minLength')
export const MaxLength = lengthRule('MaxLength', 'maxLength')
export const EmailAddress = flag('EmailAddress', 'emailAddress')
/** It may not be empty. A boolean has to be true. */
export const Required = flag('Required', 'required')
export const Multiline = flag('Multiline', 'multiline')
/** It is never written out, and an empty input leaves it as it is. */
export const Password = flag('Password', 'password')

/** Gives a collection of stored objects a control in the form. Without it, a collection is only shown. */
export const Editable = flag('Editable', 'editable')

/** No two stored objects have the same value. Any number may have none. `false` takes back a parent's rule. */
export const Unique = allowBare((options: UniqueOptions | boolean = true) => {
  const isValid =
    typeof options === 'boolean' ||
    (typeof options === 'object' &&
      options &&
      Object.keys(options).every((key) => key === 'keepRepeats'))
  demand(isValid, 'Unique', 'true, false or { keepRepeats }', options)
  return noting('Unique', { unique: options === true ? {} : options || undefined })
})

/** An amount, held as a whole number of its currency's smallest unit. */
export const Cents = allowBare((currency?: string) => {
  const code = currency === undefined ? undefined : `${currency}`.trim().toUpperCase()
  demand(
    code === undefined || decimalsOf(code) >= 0,
    'Cents',
    'an ISO 4217 code such as USD',
    currency,
  )
  return noting('Cents', { cents: { currency: code } })
})

/** A phone number, held in E.164. A country needs `graftkit/phone-intl`. */
export const Phone = allowBare((country?: string) => {
  demand(
    country === undefined || typeof country === 'string',
    'Phone',
    'a region code such as GB',
    country,
  )
  return noting('Phone', { phone: { country } })
})

/** The type, where the initial value does not show it. */
export function PropertyType(type: DeclaredType): FieldDecorator {
  const isValid = typeof (Array.isArray(type) && type.length === 1 ? type[0] : type) === 'function'
  demand(
    isValid,
    'PropertyType',
    'a class, [a class], or () => either for one that is defined later',
    type,
  )
  return noting('PropertyType', { type })
}

/** The names that a stored property had before, so that its column is renamed. */
export function FormerNames(...names: string[]): FieldDecorator {
  for (const name of names)
    demand(name && typeof name === 'string', 'FormerNames', 'property names', name)
  return noting('FormerNames', { formerNames: names })
}

export const precisionOf = reader('precision', WHOLE)
export const minValueOf = reader('minValue', undefined)
export const maxValueOf = reader('maxValue', undefined)
export const signedOf = reader('signed', false)
export const lengthOf = reader('length', undefined)
export const minLengthOf = reader('minLength', 0)
export const maxLengthOf = reader('maxLength', undefined)
export const emailAddressOf = reader('emailAddress', false)
