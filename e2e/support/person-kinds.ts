// What the model of a person knows of each format:
// - `signs` finds the characters with meaning, and `meaningOf` gives the value of a box of them, or `null`.
// - `sample` makes a right value: as a server writes it, as a person does, and as the box has it.
import {
  readCardNumber,
  readDate,
  readExpiry,
  readIban,
  readPhoneNumber,
  readTime,
} from '../../src/formats/index.ts'

const DIGITS = /\d/g
const LETTERS_AND_DIGITS = /[A-Z\d]/g

const LANGUAGES = {
  en: {
    decimal: '.',
    currency: 'USD',
    signed: (text) => `$${text}`,
    date: ['m', '/', 'd', '/', 'y'],
  },
  de: {
    decimal: ',',
    currency: 'EUR',
    signed: (text) => `${text} €`,
    date: ['d', '.', 'm', '.', 'y'],
  },
  fr: {
    decimal: ',',
    currency: 'EUR',
    signed: (text) => `${text} €`,
    date: ['d', '/', 'm', '/', 'y'],
  },
  'en-IN': {
    decimal: '.',
    currency: 'INR',
    signed: (text) => `₹${text}`,
    date: ['d', '/', 'm', '/', 'y'],
  },
}

const twoDigits = (number) => `${number}`.padStart(2, '0')
const inFours = (text) => text.match(/.{1,4}/g).join(' ')
const valueBy = (read, options) => (box) => read(box, options).value
const whole = (pattern) => (box) => (pattern.test(box) ? box : null)

function numberKind(lang, type) {
  const { decimal, currency, signed } = LANGUAGES[lang]
  const isMoney = type !== 'decimal'
  const scale = type === 'cents' ? 100 : 1
  return {
    type,
    options: isMoney ? `data-currency="${currency}"` : '',
    signs: new RegExp(`[\\d${decimal}-]`, 'g'),
    mark: decimal,
    rounds: 3,
    meaningOf(box) {
      const plain = box.replace(decimal, '.')
      const isNumber = /^-?(?=\.?\d)\d*\.?\d*$/.test(plain)
      const fits = !isMoney || /^[^.]*\.?\d{0,2}0*$/.test(plain)
      return isNumber && fits ? +`${plain}e${Math.log10(scale)}` || 0 : null
    },
    sample(dice) {
      const units = `${dice.between(1, 9)}${dice.digits(dice.oneOf([2, 3, 3, 3, 4, 4, 5, 6]))}`
      const decimals = dice.digits(dice.oneOf([0, 0, 1, 2]))
      const sign = dice.below(8) ? '' : '-'
      const groups = dice.below(4) ? (+units).toLocaleString(lang).replace(/\s/g, ' ') : units
      const rest = decimals && decimal + decimals
      const plain = `${sign}${units}.${decimals || 0}`
      return {
        written: type === 'cents' ? `${Math.round(plain * scale)}` : plain,
        text: isMoney && !sign && !dice.below(3) ? signed(groups + rest) : sign + groups + rest,
        box: sign + units + rest,
      }
    },
  }
}

/** In a till, the decimal mark too is the field's, and so are the zeros in front. */
const tillKind = (lang) => ({
  type: 'money',
  options: 'data-entry="till"',
  signs: DIGITS,
  isRewrittenAtOnce: true,
  isEditedAtEnd: true,
  tidy: (box) => (+box ? `${+box}`.padStart(3, '0') : ''),
  meaningOf: (box) => (box ? box / 100 : null),
  sample(dice) {
    const box = `${dice.between(1, 9)}${dice.digits(dice.between(2, 5))}`
    const written = (box / 100).toFixed(2)
    return { written, text: written.replace('.', LANGUAGES[lang].decimal), keys: box, box }
  },
})

/** The separators of a date or a time have a meaning, since its parts differ in length. */
const dateKind = (lang) => ({
  type: 'date',
  signs: /[\d./]/g,
  meaningOf: valueBy(readDate, { locale: lang }),
  sample(dice) {
    const parts = { y: dice.between(1950, 2040), m: dice.between(1, 12), d: dice.between(1, 28) }
    const text = LANGUAGES[lang].date.map((part) => parts[part] ?? part).join('')
    return { written: `${parts.y}-${twoDigits(parts.m)}-${twoDigits(parts.d)}`, text, box: text }
  },
})

const timeKind = (lang) => ({
  type: 'time',
  signs: /[\d:AMP]/g,
  meaningOf: valueBy(readTime, { locale: lang }),
  sample(dice) {
    const text = `${dice.between(0, 23)}:${twoDigits(dice.below(60))}`
    return { written: text.padStart(5, '0'), text, box: text }
  },
})

const sampleOf = (dice, box, texts, written = box) => ({
  written,
  box,
  text: dice.oneOf([box, ...texts]),
})

/** The first of the candidates that a reader takes, which is how check digits are found. */
const checked = (read, count, candidateFor) =>
  Array.from({ length: count }, (_, number) => candidateFor(number)).find((one) => read(one).value)

const SAME_EVERYWHERE = {
  phone: {
    type: 'phone',
    options: 'data-country="US"',
    signs: DIGITS,
    meaningOf: valueBy(readPhoneNumber),
    // A 1 in front is the country code, which the field takes away as soon as the number is whole.
    keys: '23456789',
    sample(dice) {
      const box = Array.from({ length: 10 }, () => dice.between(2, 9)).join('')
      const texts = ['($1) $2-$3', '$1-$2-$3', '$1.$2.$3']
      return sampleOf(
        dice,
        box,
        texts.map((text) => box.replace(/(...)(...)(.*)/, text)),
        `+1${box}`,
      )
    },
  },
  card: {
    type: 'card',
    signs: DIGITS,
    meaningOf: valueBy(readCardNumber),
    sample(dice) {
      const start = dice.oneOf([`4${dice.digits(14)}`, `37${dice.digits(12)}`])
      const box = checked(readCardNumber, 10, (digit) => start + digit)
      return sampleOf(dice, box, [inFours(box), inFours(box).replaceAll(' ', '-')])
    },
  },
  expiry: {
    type: 'expiry',
    signs: DIGITS,
    rounds: 2,
    meaningOf: valueBy(readExpiry),
    sample(dice) {
      const [month, year] = [twoDigits(dice.between(1, 12)), dice.between(27, 39)]
      return sampleOf(dice, month + year, [`${month}/${year}`], `20${year}-${month}`)
    },
  },
  iban: {
    type: 'iban',
    signs: LETTERS_AND_DIGITS,
    meaningOf: valueBy(readIban),
    sample(dice) {
      const account = dice.digits(11)
      const box = checked(readIban, 97, (number) => `NO${twoDigits(number + 2)}${account}`)
      return sampleOf(dice, box, [inFours(box)])
    },
  },
  mask: {
    type: 'mask',
    options: 'data-mask="999-99-9999"',
    signs: DIGITS,
    // A key in a full mask overwrites, which is its own documented way.
    room: 9,
    meaningOf: whole(/^\d{9}$/),
    sample(dice) {
      const box = dice.digits(9)
      return sampleOf(dice, box, [box.replace(/(...)(..)/, '$1-$2-')])
    },
  },
  'several masks': {
    type: 'mask',
    options: 'data-masks="99999 | 99999-9999"',
    signs: DIGITS,
    meaningOf: whole(/^\d{5}(\d{4})?$/),
    sample(dice) {
      const box = dice.digits(dice.oneOf([5, 9]))
      return sampleOf(dice, box, [box.replace(/(.{5})(?=.)/, '$1-')])
    },
  },
  "a user's shape": {
    type: 'sort-code',
    signs: DIGITS,
    meaningOf: whole(/^\d{6}$/),
    sample(dice) {
      const box = dice.digits(6)
      return sampleOf(dice, box, [box.match(/../g).join('-')])
    },
  },
}

/** To be run in the page. Its `shape` knows only bare digits, as a user's often does. */
export function defineSortCode() {
  const inPairs = (text) => (/^\d+$/.test(text) ? text.match(/\d\d?/g).join('-') : undefined)
  const format = {
    read: (text) => /^(\d\d)-?(\d\d)-?(\d\d)$/.exec(text)?.slice(1).join(''),
    write: (value) => inPairs(value),
    shape: inPairs,
  }
  Graft.defineFieldTransform('sort-code', Graft.toFormat(format))
}

export const MODEL_LANGUAGES = Object.keys(LANGUAGES)

export const kindsIn = (lang) => ({
  money: numberKind(lang, 'money'),
  cents: numberKind(lang, 'cents'),
  decimal: numberKind(lang, 'decimal'),
  till: tillKind(lang),
  date: dateKind(lang),
  time: timeKind(lang),
  ...SAME_EVERYWHERE,
})
