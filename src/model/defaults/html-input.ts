// From the text that a control posted to a value.
import { parseNumber } from '../../formats/number-syntax.ts'
import { readNumber } from '../../formats/number.ts'
import { readPhoneNumber } from '../../formats/phone.ts'
import { accepted, flagged, type Reading } from '../../formats/reading.ts'
import { readWith, simplify } from '../../formats/text.ts'
import { idNameOf, type Context } from '../context.ts'
import { modelError } from '../metadata.ts'
import {
  isEmpty,
  isNothing,
  pathOf,
  type Instance,
  type Kind,
  type Property,
} from '../properties.ts'
import { isYearInDoubt, numberRulesOf, parseDay, squeeze } from '../values.ts'
import { refusal } from '../words.ts'
import { shownText, withLineFeeds } from './shown.ts'

const LONGEST_LABEL = 1000

/** Nothing for a text that no checkbox sends. */
export function isTicked(text: unknown): boolean | undefined {
  if (/^(true|on|1)$/i.test(`${text}`)) return true
  return isNothing(text) || /^(false|off|0|)$/i.test(`${text}`) ? false : undefined
}

function valueOf<Value>({ value, problem, details }: Reading<Value>): Value | null {
  if (problem) throw refusal(problem, details)
  return value
}

type Reader = (text: string, property: Property, locale: string) => unknown

const readAmount: Reader = (text, property, locale) => {
  const value = valueOf(readNumber(text, numberRulesOf(property, locale)))
  return value === null ? null : property.type(value)
}

const readBigInt: Reader = (text, property, locale) =>
  valueOf(
    readWith(text, (plain) => {
      const digits = parseNumber(plain, numberRulesOf(property, locale))
      if (Array.isArray(digits)) return flagged(text, ...digits)
      // As in a field, "12.000" is more likely twelve thousand than twelve.
      if (digits.fraction.length === 3 || /[1-9]/.test(digits.fraction))
        return flagged(text, 'numberWhole')
      return accepted(text, BigInt(digits.whole) * (digits.isNegative ? -1n : 1n))
    }),
  )

const READERS: Partial<Record<Kind, Reader>> = {
  text(text, { multiline, unique }) {
    if (!multiline && text.includes('\n')) throw refusal('oneLine')
    // A space that nobody sees would otherwise make a repeat differ.
    return unique ? text.trim() : text
  },
  password: (text) => text,
  email: (text) => text.trim(),
  phone: (text, { phone }) => valueOf(readPhoneNumber(text, phone)),
  number: readAmount,
  cents: readAmount,
  bigint: readBigInt,
  date(text) {
    const day = simplify(text).trim()
    const date = parseDay(day)
    if (day && !date) throw refusal('date')
    return date
  },
  choice(text, { values }) {
    const value = values!.find((one) => `${one}` === text)
    if (text && value === undefined) throw refusal('choose')
    return value
  },
}

/** The one object that has a label, and the id if that is given. */
export async function withLabel(
  label: string,
  property: Property,
  context: Context,
  id?: string,
): Promise<Instance> {
  if (label.length > LONGEST_LABEL) throw refusal('textTooLong', { limit: LONGEST_LABEL })
  if (!context.resolve)
    throw modelError(`readForm needs its resolve option to read ${pathOf(property)}`)
  const found = instancesIn(
    await context.resolve(property.related!, label, id),
    property,
    'resolve',
  )
  const [match, second] = id ? found.filter((one) => `${one.id}` === id) : found
  if (!match || second) throw refusal(match ? 'severalMatches' : 'noMatch', { text: label })
  return match
}

/** What one of the application's functions gave, as a list. */
export function instancesIn(given: unknown, { related }: Property, option: string): Instance[] {
  const found = [given ?? []].flat()
  if (found.every((one) => one instanceof related!)) return found as Instance[]
  throw modelError(`${option} has to give instances of ${related!.name}`)
}

async function readReference(
  text: string,
  property: Property,
  context: Context,
  current: unknown,
  postedId: unknown,
): Promise<unknown> {
  const label = squeeze(text)
  const isSameId = !isNothing(current) && `${(current as Instance).id}` === postedId
  // The id only tells equal labels apart. The text is what the person saw.
  const id = typeof postedId === 'string' && postedId && !isSameId ? postedId : undefined
  if (!id && label === (await shownText(current, property, context.locale))) return current
  return label ? withLabel(label, property, context, id) : null
}

/** Emptied text is `''`, unless the class starts it as `null`. Anything else is `null`. */
function emptyOf({ type, initial }: Property): unknown {
  return initial === null || type !== String ? null : ''
}

/** Chromium sends "a@müller.de" as "a@xn--mller-kva.de". */
export const withAsciiDomain = (address: string): string =>
  address.replace(/(?<=@)[^@]*[^ -~][^@]*$/, (domain) =>
    URL.canParse(`http://${domain}`) ? new URL(`http://${domain}`).host : domain,
  )

export async function inputHtml(
  posted: unknown,
  property: Property,
  context: Context,
  target: object,
  data: unknown,
): Promise<unknown> {
  const { kind } = property
  if (kind === 'boolean') {
    // The last, since some pages put a hidden "0" before the box.
    const isOn = isTicked([posted].flat().at(-1))
    if (isOn === undefined) throw refusal('invalid')
    return isOn
  }
  if (typeof posted !== 'string') throw refusal('notText')
  const current =
    typeof target === 'function' ? undefined : await (target as Instance)[property.name]
  const postedId = (data as Instance | undefined)?.[idNameOf(property)]
  if (kind === 'reference') return readReference(posted, property, context, current, postedId)
  const text = kind === 'password' ? posted : withLineFeeds(posted)
  // A control shows less than some values hold, such as the time of a date.
  const shown = await shownText(current, property, context.locale)
  const isUntouched =
    !!text && (text === shown || (kind === 'email' && text === withAsciiDomain(shown)))
  const value =
    isUntouched && kind !== 'password' ? current : READERS[kind]!(text, property, context.locale)
  if (isYearInDoubt(value, current, property))
    throw refusal('shortYear', { example: `${new Date().getUTCFullYear()}` })
  return isEmpty(value) ? emptyOf(property) : value
}
