/**
 * The languages for which every engine's `Intl` has dates and numbers, in all their regions. For most
 * others, Chromium answers as for American English, and for a few it does so while it claims to have them.
 */
export const SURE_LANGUAGES =
  /* @__PURE__ */ `af am ar bg bn ca cs da de el en es et fa fi fil fr gu he hi hr hu
id it ja kn ko lt lv ml mr ms nb nl no pl pt ro ru sk sl sr sv sw ta te th tr uk ur vi zh`.split(
    /\s/,
  )
