/** Letters whose stroke, ligature or regional form is not a separate mark in Unicode. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  // Alef wasla, alef maksura, teh marbuta, and the Persian yeh and kaf.
  '\u0671': '\u0627',
  '\u0649': '\u064a',
  '\u0629': '\u0647',
  '\u06cc': '\u064a',
  '\u06a9': '\u0643',
}

/**
 * Accents, the Hebrew and Arabic marks, the tatweel, and invisible characters. Marks in other scripts
 * stay, since a Thai or Hindi word is another word without them.
 */
const OPTIONAL = /[\u0300-\u036f]|(?=\p{M})[\u0591-\u06ed\u08d3-\u08ff]|[\u0640\p{Cf}]/gu

/** Words in lower case without accents, each with a space before it. */
export const fold = (text: string): string =>
  ` ${text}`
    .toLowerCase()
    .normalize('NFKD')
    .replace(OPTIONAL, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[\s\p{P}]+/gu, ' ')
    .trimEnd()
