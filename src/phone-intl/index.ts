// Importing this module is what lets `country` and `data-country` work.
import {
  AsYouType,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/max'
import { PLANS, type Dialled, type PlanHost } from '../formats/phone-plans.ts'

/** No number is longer, even with a prefix for calling abroad. */
const MOST_DIGITS = 20

function validNumber(text: string, country: CountryCode): PhoneNumber | undefined {
  const phone = parsePhoneNumberFromString(text, country)
  return phone?.isValid() ? phone : undefined
}

/** People leave out the "+" before their own country's code, and the digits may then be a local number too. */
function meantNumber(number: string, country: CountryCode): PhoneNumber | undefined {
  const local = validNumber(number, country)
  const isCoded = number.startsWith(getCountryCallingCode(country))
  const coded = isCoded ? validNumber(`+${number}`, country) : undefined
  if (!local || !isCoded || local.number === coded?.number) return local ?? coded
  const isLocalSpelling = local.formatNational().replace(/\D/g, '') === number
  if (isLocalSpelling) return local
  // As a local number it lacks its leading 0. That is usual for a mobile, and a landline is a toss-up.
  const mobiles = [local, coded].filter((phone) => phone?.getType()?.includes('MOBILE'))
  return mobiles[1] ? undefined : mobiles[0]
}

function dialFrom(country: CountryCode, number: string, written: string): Dialled {
  if (number.length > MOST_DIGITS) return {}
  const typed = new AsYouType(country).input(number)
  // Formatting must not add or lose a digit under the person's hands.
  const partial = typed && typed.replace(/[^\d+]/g, '') === number ? typed : written
  const phone = meantNumber(number, country)
  if (!phone) return { partial }
  const national = phone.formatNational()
  const readsBack = meantNumber(national.replace(/[^\d+]/g, ''), country)?.number === phone.number
  return { partial, e164: phone.number, text: readsBack ? national : phone.formatInternational() }
}

;(globalThis as PlanHost)[PLANS] = (country) =>
  isSupportedCountry(country) ? (number, written) => dialFrom(country, number, written) : undefined
