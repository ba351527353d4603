// A value as a page shows it.
import type { Context } from '../context.ts'
import { element, html, type Html } from '../html.ts'
import { isEmpty, type Property } from '../properties.ts'
import { dayOf, isDate, isNumeric, numberRulesOf, numberText } from '../values.ts'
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
  if (isDate(value)) {
    return element(
      'time',
      { datetime: dayOf(value) },
      value.toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
    )
  }
  const text = html`${await shownText(value, property, locale)}`
  return html.trusted(text.replaceAll('\n', '<br>'))
}
