import fc from 'fast-check'

export const SEEDED = { seed: 20_261_221 }

export const LOCALES =
  `en-US en-GB en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH es-ES es-MX pt-BR pt-PT
  it-IT nl-NL sv-SE nb-NO da-DK fi-FI pl-PL cs-CZ hu-HU ro-RO bg-BG ru-RU uk-UA el-GR tr-TR he-IL ar-EG
  ar-MA fa-IR ur-PK hi-IN bn-BD mr-IN ne-NP my-MM th-TH vi-VN id-ID ja-JP ko-KR zh-CN et-EE`.split(
    /\s+/,
  )

export const madeOf = (...parts) =>
  fc.string({ unit: fc.constantFrom(...parts), maxLength: 14, size: 'max' })

export const AMOUNT_LIKE = fc.oneof(
  madeOf(...'0123456789', '000', '123', '.', ','),
  madeOf(...'0012345', '000', '123', '456', ...".,., '’-()$€k٣٫", '\u202f', '\u200e', 'Rs.'),
)

const REGIONAL = `ff-Adlm en-ZM fr-SN pt-CV ar-SA zh-TW zh-HK sr-Latn uz-Arab pa-Arab en-CA en-AU`

/** Each language that `Intl` has, and some regions and scripts. */
export function everyLocale() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const longer = (codes) => codes.flatMap((code) => letters.map((letter) => code + letter))
  const languages = Intl.NumberFormat.supportedLocalesOf([
    ...longer(letters),
    ...longer(longer(letters)),
  ])
  return [...new Set([...languages, ...LOCALES, ...REGIONAL.split(' ')])]
}
