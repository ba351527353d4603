import type { Cleanup } from '../dom/listen.ts'
import { toDate, toTime } from './date/transforms.ts'
import { transformsInMarkup, type Makers } from './engine/names.ts'
import { handleOf } from './engine/transform-field.ts'
import type { Field } from './engine/transform.ts'
import { toInputMask } from './mask/transform.ts'
import { toCents, toDecimal, toMoney } from './number/transforms.ts'
import { toCardNumber, toExpiry, toIban } from './payment/transforms.ts'
import { toPhoneNumber } from './phone/transform.ts'
import { toLowerCase, toTrimmed, toUpperCase } from './text/transforms.ts'

const MAKERS: Makers = {
  trim: toTrimmed,
  lower: toLowerCase,
  upper: toUpperCase,
  phone: toPhoneNumber,
  cents: toCents,
  decimal: toDecimal,
  money: toMoney,
  date: toDate,
  time: toTime,
  card: toCardNumber,
  expiry: toExpiry,
  iban: toIban,
  mask: toInputMask,
}

export const fieldFromMarkup = (field: Field): Cleanup =>
  handleOf(field, () => transformsInMarkup(field, MAKERS)).destroy
