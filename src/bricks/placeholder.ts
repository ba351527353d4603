// What stands between `@{` and `}`: a path, then perhaps `=default`, then any number of `|conversion`.
import type { Evaluate } from './expression.ts'
import { brickError, keysIn, valueAt } from './path.ts'

const isNothing = (value: unknown): boolean => value === undefined || value === null

/** A query string says no with "0" or "false". */
const isTrue = (value: unknown): boolean => !!value && value !== '0' && value !== 'false'

function toNumber(value: unknown): number | undefined {
  const isBlank = isNothing(value) || `${value}`.trim() === ''
  return isBlank || Number.isNaN(Number(value)) ? undefined : Number(value)
}

function parseJson(value: unknown): unknown {
  try {
    return isNothing(value) ? value : JSON.parse(`${value}`)
  } catch (error) {
    throw brickError(`the conversion json cannot read its value: ${(error as Error).message}`)
  }
}

export const textOf = (value: unknown): string =>
  typeof value === 'object' && value && !(value instanceof Date)
    ? JSON.stringify(value)
    : `${value ?? ''}`

const CONVERSIONS = new Map<string, (value: unknown) => unknown>([
  ['string', textOf],
  ['number', toNumber],
  ['boolean', isTrue],
  ['bool', isTrue],
  ['not', (value) => !value],
  ['json', parseJson],
])

const QUOTED_KEY = /\["[^"]*"\]|\['[^']*'\]/g
const PARTS =
  /^((?:\["[^"]*"\]|\['[^']*'\]|[^=|])*)(?:=((?:"(?:\\.|[^"\\])*"|[^|])*))?(?:\|(.*))?$/s
/** In a path, these are only letters of a key. */
const OPERATOR = /[*?()+!<>&,]|(?<=\[)-\d+/

/** JSON keeps its type, and anything else is text. */
function defaultIn(text: string | undefined): unknown {
  if (text === undefined) return undefined
  const bare = text.trim()
  try {
    return JSON.parse(bare)
  } catch (error) {
    if (!/^["'[{=]/.test(bare)) return bare
    throw brickError(
      `the default ${bare} is neither JSON nor a plain word: ${(error as Error).message}`,
    )
  }
}

function conversionNamed(name: string): (value: unknown) => unknown {
  const conversion = CONVERSIONS.get(name.trim())
  if (conversion) return conversion
  const known = [...CONVERSIONS.keys()].join(', ')
  throw brickError(`the conversion "${name.trim()}" is not one of ${known}`)
}

function lookUp(path: string): Evaluate {
  const keys = keysIn(path)
  let operator = OPERATOR.exec(path.replace(QUOTED_KEY, ''))?.[0]
  return ({ DATA }) => {
    const value = valueAt(DATA, keys)
    if (value === undefined && operator) {
      console.warn(brickError(`"${operator}" is not supported in @{${path}}. Use <% … %>`))
      operator = undefined
    }
    return value
  }
}

/** The data may have a key with `=` or `|` in its name. */
function asPlainPath(source: string): Evaluate {
  try {
    const keys = keysIn(source)
    return ({ DATA }) => valueAt(DATA, keys)
  } catch {
    return () => undefined
  }
}

export function compilePlaceholder(source: string): Evaluate {
  const [, path = '', fallback, conversions] = PARTS.exec(source)!
  const read = lookUp(path.trim())
  if (fallback === undefined && conversions === undefined) return read
  const readWhole = asPlainPath(source)
  return (scope) => {
    const whole = readWhole(scope)
    if (whole !== undefined) return whole
    const [found, standIn] = [read(scope), defaultIn(fallback)]
    let value = found === undefined ? standIn : found
    for (const name of conversions?.split('|') ?? []) value = conversionNamed(name)(value)
    return value
  }
}
