// Importing this module is what lets `country` and `data-country` work.
import {
  AsYouType,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/min'
import { PLANS, type Dialled, type PlanHost } from '../formats/phone.ts'

/** No number is longer, even with a prefix for calling abroad. */
const MOST_DIGITS = 20

function dialFrom(country: CountryCode, number: string, written: string): Dialled {
  if (number.length > MOST_DIGITS) return {}
  const typed = new AsYouType(country).input(number)
  // Formatting must not add or lose a digit under the person's hands.
  const partial = typed && typed.replace(/[^\d+]/g, '') === number ? typed : written
  const parse = (text: string) => parsePhoneNumberFromString(text, country)
  const phone = parse(number)
  if (!phone?.isValid()) return { partial }
  const national = phone.formatNational()
  const readsBack = parse(national)?.number === phone.number
  return { partial, e164: phone.number, text: readsBack ? national : phone.formatInternational() }
}

;(globalThis as PlanHost)[PLANS] = (country) =>
  isSupportedCountry(country) ? (number, written) => dialFrom(country, number, written) : undefined
