// The public readers and writers that take a locale.
import * as date from './date.ts'
import { inEveryLocale } from './every-locale.ts'
import * as number from './number.ts'
import * as time from './time.ts'

/** Reads an amount into a whole number of its currency's smallest unit. */
export const readCents = /* @__PURE__ */ inEveryLocale(number.readCents)

/** Reads a number. `submitted` has the decimals that `text` shows, with a point and no grouping. */
export const readDecimal = /* @__PURE__ */ inEveryLocale(number.readDecimal)

/** Writes a whole number of cents as an amount. */
export const writeCents = /* @__PURE__ */ inEveryLocale(number.writeCents)

/** Writes a number. Decimals past the precision are kept, not rounded. */
export const writeDecimal = /* @__PURE__ */ inEveryLocale(number.writeDecimal)

/** Reads a Gregorian date into ISO 8601. Day and month are never swapped, and no century is guessed. */
export const readDate = /* @__PURE__ */ inEveryLocale(date.readDate)

/** Writes an ISO date in the locale's order. Any other text comes back as it is. */
export const writeDate = /* @__PURE__ */ inEveryLocale(date.writeDate)

/** Reads a time of day into `09:30`. Without a word such as "pm", the clock has 24 hours. */
export const readTime = /* @__PURE__ */ inEveryLocale(time.readTime)

/** Writes `21:30` as it is, or as "9:30 PM" where the locale does. Any other text comes back as it is. */
export const writeTime = /* @__PURE__ */ inEveryLocale(time.writeTime)
