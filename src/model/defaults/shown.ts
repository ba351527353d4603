import { writePhoneNumber } from '../../formats/phone.ts'
import { isEmpty, type Property } from '../properties.ts'
import { dayOf, isDate, isNumeric, numberText, squeeze } from '../values.ts'
import { representativeValueOf } from '../view.ts'

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

/** The text that a control holds for a value. */
export async function shownText(
  value: unknown,
  property: Property,
  locale: string,
): Promise<string> {
  if (isEmpty(value)) return ''
  switch (property.kind) {
    case 'number':
    case 'cents':
    case 'bigint':
      return isNumeric(value) ? numberText(property, value, locale) : ''
    case 'date':
      return isDate(value) ? dayOf(value) : ''
    case 'phone':
      return writePhoneNumber(`${value}`, property.phone)
    case 'reference':
      return squeeze(await representativeValueOf(value as object))
    default:
      // An input would drop the breaks, and run the lines together.
      return withLineFeeds(`${value}`).replaceAll('\n', property.multiline ? '\n' : ' ')
  }
}
