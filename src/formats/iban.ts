import { accepted, flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'

/** Each country of the ISO 13616 registry, with the length of its IBANs. */
const LENGTHS = `AD24 AE23 AL28 AT20 AZ28 BA20 BE16 BG22 BH22 BI27 BR29 BY28 CH21 CR22 CY28
CZ24 DE22 DJ27 DK18 DO28 EE20 EG29 ES24 FI18 FK18 FO18 FR27 GB22 GE22 GI23 GL18 GR27 GT28 HN28
HR21 HU28 IE22 IL23 IQ23 IS26 IT27 JO30 KW30 KZ20 LB28 LC32 LI21 LT20 LU20 LV21 LY25 MC27 MD24
ME22 MK19 MN20 MR27 MT31 MU30 NI28 NL18 NO15 OM23 PK24 PL28 PS29 PT25 QA29 RO24 RS22 RU33 SA24
SC31 SD18 SE24 SI19 SK24 SM27 SO23 ST25 SV28 TL23 TN24 TR26 UA29 VA22 VG24 XK20 YE30`

/** The letters and digits of a text that has nothing else but separators, in upper case. */
export const ibanCharactersOf = (text: string): string | undefined =>
  /^[A-Za-z\d\s.-]*$/.test(text) ? text.replace(/[\s.-]/g, '').toUpperCase() : undefined

/** Writes an IBAN in groups of four. */
export const writeIban = (value: string): string =>
  /^[A-Z\d]+$/.test(value) ? value.replace(/.{4}(?!$)/g, '$& ') : value

function hasRightCheckDigits(iban: string): boolean {
  const asDigits = [...(iban.slice(4) + iban.slice(0, 4))]
    .map((sign) => parseInt(sign, 36))
    .join('')
  // The method never gives 00, 01 or 99, though they would pass its test.
  return BigInt(asDigits) % 97n === 1n && !/^..(0[01]|99)/.test(iban)
}

/** Reads an IBAN into upper case without spaces. It checks the country's length and the check digits. */
export function readIban(text: string): Reading<string> {
  return readWith(text, (plain) => {
    const iban = ibanCharactersOf(plain.replace(/^IBAN *:?/i, '')) ?? ''
    if (!/^[A-Z]{2}\d\d/.test(iban)) return flagged(text, 'ibanInvalid')
    const country = iban.slice(0, 2)
    const length = Number(new RegExp(`${country}(\\d+)`).exec(LENGTHS)?.[1])
    if (!length) return flagged(text, 'ibanCountry', { country })
    if (iban.length !== length)
      return flagged(text, 'ibanLength', { country, length, count: iban.length })
    return hasRightCheckDigits(iban) ? accepted(writeIban(iban), iban) : flagged(text, 'ibanCheck')
  })
}
