// Between a property's value and its column's.
import { IGNORE, READ, SAVE, SQL } from '../../model/constants.ts'
import { show } from '../../model/metadata.ts'
import { isNothing, pathOf, typeAdvice } from '../../model/properties.ts'
import { isUnstorable } from '../../model/rules.ts'
import { fitsInt64 } from '../../model/stored-limits.ts'
import { bindTransformers } from '../../model/transformer.ts'
import { InputError } from '../../model/words.ts'
import { serverError } from '../peers.ts'
import type { Field } from '../schema/mapping.ts'
import type { Type } from '../schema/type.ts'

export type Bound = string | number | bigint | null

/** The id in the form that is bound, or nothing for what cannot be one. */
export const boundId = (id: unknown): bigint | undefined =>
  typeof id !== 'object' && /^[1-9]\d{0,14}$/.test(`${id}`) ? BigInt(id as string) : undefined

type Converter = (value: unknown, target: object) => Promise<unknown>

/** Looks the transformers up once, for all the rows of a query. */
function converter({ property }: Field, direction: string, verb: string): Converter {
  const transform = bindTransformers(property, SQL, direction, { locale: 'en' })
  return async (value, target) => {
    try {
      const result = await transform(value, target)
      return result === IGNORE ? value : result
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      const where = direction === READ ? `, in the row with id ${Reflect.get(target, 'id')}` : ''
      throw serverError(
        `${pathOf(property)} cannot be ${verb} ${show(value).slice(0, 50)}, which is no ${property.type.name}${where}${typeAdvice(property)}`,
        error,
      )
    }
  }
}

export const readerOf = (field: Field): Converter => converter(field, READ, 'read from')

/** What a column would cut, round or misread. MySQL would take the number 0 as equal to any text. */
function misfit(
  value: unknown,
  { name, length = Infinity }: Type,
  isSearch: boolean,
): string | false {
  if (name === 'string') {
    if (typeof value !== 'string') return 'text'
    if (isUnstorable(value)) return 'text with no NUL and no half of a surrogate pair'
    return !isSearch && value.length > length && `at most ${length} characters`
  }
  if (name === 'datetime')
    return (
      !(typeof value === 'string' && /^(?!0000)\d{4}-/.test(value)) &&
      'a date of the years 1 to 9999'
    )
  if (name === 'boolean') return value !== 0 && value !== 1 && 'true or false'
  if (typeof value === 'bigint') return !fitsInt64(value) && 'at most 64 bits'
  if (!Number.isFinite(value)) return 'a number'
  return (
    name !== 'float' &&
    !isSearch &&
    !Number.isSafeInteger(value) &&
    'a whole number below 2^53 (for decimals, add @Precision)'
  )
}

export function writerOf(
  field: Field,
  isSearch = false,
): (value: unknown, target: object) => Promise<Bound> {
  const save = converter(field, SAVE, 'given')
  const { property, column } = field
  return async (given, target) => {
    const value = await save(given, target)
    // A unique index takes any number of NULLs, but only one empty text.
    if (isNothing(value) || (value === '' && property.unique)) return null
    const takes = misfit(value, column.type, isSearch)
    if (takes) {
      const shown = property.kind === 'password' ? 'this' : show(value).slice(0, 50)
      throw serverError(`${pathOf(property)} takes ${takes}, not ${shown}${typeAdvice(property)}`)
    }
    // Both drivers would send any number as a float.
    const isWhole = column.type.name !== 'float' && Number.isSafeInteger(value)
    return isWhole ? BigInt(value as number) : (value as Bound)
  }
}
