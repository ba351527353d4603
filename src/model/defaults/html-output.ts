// A value as a page shows it.
import type { Context } from '../context.ts'
import { element, html, type Html } from '../html.ts'
import { isEmpty, type Property } from '../properties.ts'
import { dayOf, hasShortYear, isDate, isNumeric, numberRulesOf, numberText } from '../values.ts'
import { representativeValueOf } from '../view.ts'
import { say } from '../words.ts'
import { shownText } from './shown.ts'

function money(value: number | bigint, property: Property, locale: string): string {
  const { currency, fewest } = numberRulesOf(property, locale)
  const amount = numberText(property, value)
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: fewest,
    maximumFractionDigits: Math.min(20, Math.max(fewest, amount.split('.')[1]?.length ?? 0)),
  })
  // From a string, so that no digit goes through a float.
  return format.format(amount as Intl.StringNumericLiteral)
}

export const DATE_STYLE = { dateStyle: 'medium', timeZone: 'UTC' } as const

/** The year 27 is written 0027, since "Jan 5, 27" would pass for 2027. */
function dateText(date: Date, locale: string): string {
  if (!hasShortYear(date)) return date.toLocaleDateString(locale, DATE_STYLE)
  const zero = (0).toLocaleString(locale)
  return new Intl.DateTimeFormat(locale, { ...DATE_STYLE, calendar: 'gregory' })
    .formatToParts(date)
    .map(({ type, value }) =>
      type === 'year' ? date.getUTCFullYear().toLocaleString(locale).padStart(4, zero) : value,
    )
    .join('')
}

export async function outputHtml(
  value: unknown,
  property: Property,
  { locale }: Context,
): Promise<Html> {
  const { kind } = property
  if (isEmpty(value)) return html``
  if (kind === 'boolean') return html`${say(value ? 'Yes' : 'No', locale)}`
  if (kind === 'choice') return html`${say(`${value}`, locale)}`
  if (kind === 'collection')
    return html`${(await Promise.all((value as object[]).map(representativeValueOf))).join(', ')}`
  if (property.cents?.currency && isNumeric(value)) return html`${money(value, property, locale)}`
  if (isDate(value)) return element('time', { datetime: dayOf(value) }, dateText(value, locale))
  const text = html`${await shownText(value, property, locale)}`
  return html.trusted(text.replaceAll('\n', '<br>'))
}
