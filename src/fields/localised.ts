// The public formats that take a locale. The on-demand script fetches their table only where it is needed.
import { inEveryLocale } from '../formats/every-locale.ts'
import * as date from './date/transforms.ts'
import * as number from './number/transforms.ts'

/** An amount of money. Its value is in whole units, and is what the field's own name sends. */
export const toMoney = /* @__PURE__ */ inEveryLocale(number.toMoney)

/** An amount of money, whose value is a whole number of cents. */
export const toCents = /* @__PURE__ */ inEveryLocale(number.toCents)

/** A number, whose value has the decimals that it shows. */
export const toDecimal = /* @__PURE__ */ inEveryLocale(number.toDecimal)

/** A Gregorian date in the locale's order. Its value is in ISO 8601. */
export const toDate = /* @__PURE__ */ inEveryLocale(date.toDate)

/** A time of day. Its value has 24 hours, as in `09:30`. */
export const toTime = /* @__PURE__ */ inEveryLocale(date.toTime)
