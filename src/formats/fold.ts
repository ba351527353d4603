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

const withoutMarks = (text: string): string =>
  text.replace(OPTIONAL, '').replace(/[^\0-~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)

/** Words in lower case without accents, each with a space before it. */
export const fold = (text: string): string =>
  withoutMarks(` ${text}`.toLowerCase().normalize('NFKD'))
    .replace(/[\s\p{P}]+/gu, ' ')
    .trimEnd()

/** These are one sign or letter of their own, as ≠ and й are. Russian print leaves the dots off its ё. */
const NO_ACCENTS = /[^\p{sc=Latin}\p{sc=Greek}\p{M}е][\u0300-\u036f]+/gu

/** What makes two texts the same label. Signs count here, since "-5" is not "5". */
export const foldLabel = (text: string): string =>
  withoutMarks(
    text
      .replace(/[\uff01-\uffef]+/g, (wide) => wide.normalize('NFKC'))
      .toLowerCase()
      .normalize('NFD')
      .replace(NO_ACCENTS, (letter) => letter.normalize()),
  )
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[‐-―−]/g, '-')

/** The keys that make each final consonant of a Korean syllable, from U+11A8 on. */
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'
/** And each vowel from U+116A on. */
const VOWELS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ'
const KATAKANA_OFFSET = 0x60

/** While 서우 is typed, the text is 성 for a moment. Taken apart into its keys, that is its start. */
function keysOf(jamo: string): string {
  const code = jamo.charCodeAt(0)
  const [list, first] = code < 0x11a8 ? [VOWELS, 0x116a] : [FINALS, 0x11a8]
  return list.split(' ')[code - first]!.normalize('NFKD')
}

/** For a wider search: with no apostrophes or points, in hiragana, and with Korean as it is keyed in. */
export const foldLoosely = (text: string): string =>
  fold(text.replace(/['‘’ʼ`´.]/g, ''))
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    .replace(/[\u116a-\u1174\u11a8-\u11c2]/g, keysOf)

/** Whether a text may fold loosely in another way than it does strictly. */
export const hasLooseForm = (text: string): boolean => /['`´.ʼ\u1100-\uffff]/.test(text)
