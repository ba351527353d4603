// The kit's typed fields, as the server's forms have them. With script on, such a field posts a plain value.
// With script off it shows and posts the locale's text, in which "1.234" may be another number. So the field
// also has a second name, which only the script sends.
import { readNumber, writeNumber } from '../../formats/number.ts'
import { NORTH_AMERICA } from '../../formats/phone-basic.ts'
import { writePhoneNumber } from '../../formats/phone.ts'
import type { Attributes } from '../html.ts'
import type { Instance, Property } from '../properties.ts'
import { hasShortYear, numberRulesOf, numberText, parseDay } from '../values.ts'

const PLAIN_NUMBER = /^-?\d{1,40}(\.\d{1,40})?$/

const E164 = /^\+\d{1,15}$/

const secondNameOf = ({ name }: Property): string => `_plain_${name}`

const isAmount = ({ kind }: Property): boolean => kind === 'number' || kind === 'cents'

function amountMarkup(property: Property, text: string, locale: string): Attributes {
  const { value, problem } = readNumber(text, numberRulesOf(property, locale))
  // A typed field would take such a text for a plain value, if it looks like one.
  if (problem) return {}
  return {
    'data-transform': false,
    'data-graft-type': property.kind === 'cents' ? 'money' : 'decimal',
    'data-value': value !== null && numberText(property, value),
    'data-submit-as': secondNameOf(property),
  }
}

function dateMarkup({ minValue, maxValue }: Property, text: string, locale: string): Attributes {
  // A typed field refuses every year below 1000, and the browser's own takes them.
  if ([minValue, maxValue, parseDay(text)].some(hasShortYear)) return {}
  return { 'data-graft-type': 'date', 'data-picker': true, lang: locale }
}

function phoneMarkup(property: Property, locale: string): Attributes {
  const { language, region } = new Intl.Locale(locale)
  // With no country, a typed field goes by the language, while readForm() expects North America.
  const isAgreed =
    property.phone?.country ?? (region ? NORTH_AMERICA.test(region) : language === 'en')
  return isAgreed
    ? {
        'data-transform': false,
        'data-graft-type': 'phone',
        'data-submit-as': secondNameOf(property),
      }
    : {}
}

/** What to change in an input's attributes. */
export function typedMarkup(property: Property, text: string, locale: string): Attributes {
  if (isAmount(property)) return amountMarkup(property, text, locale)
  if (property.kind === 'date') return dateMarkup(property, text, locale)
  return property.kind === 'phone' ? phoneMarkup(property, locale) : {}
}

function localText(plain: string, property: Property, locale: string): string {
  if (property.kind === 'phone')
    return E164.test(plain) ? writePhoneNumber(plain, property.phone) : plain
  if (!isAmount(property) || !PLAIN_NUMBER.test(plain)) return plain
  return writeNumber(plain, { ...numberRulesOf(property, locale), isCents: false })
}

/** The post as the same form sends it with script off. */
export function withLocalTexts(post: Instance, properties: Property[], locale: string): Instance {
  const local: Instance = Object.assign(Object.create(null), post)
  for (const property of properties) {
    const posted = local[property.name]
    if (local[secondNameOf(property)] === undefined) continue
    delete local[secondNameOf(property)]
    if (typeof posted === 'string') local[property.name] = localText(posted, property, locale)
  }
  return local
}
