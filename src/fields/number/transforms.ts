import type { Field } from '../../control/text-box.ts'
import { isKnown } from '../../formats/locale.ts'
import { groupDigits, notationOf, PLAIN } from '../../formats/notation.ts'
import {
  MOST_DECIMALS,
  plainDigitsOf,
  rulesOf,
  type NumberOptions,
  type NumberRules,
} from '../../formats/number-rules.ts'
import { parseNumber } from '../../formats/number-syntax.ts'
import { readNumber, readWithoutRange, spell, writeNumber } from '../../formats/number.ts'
import type { Reading } from '../../formats/reading.ts'
import { MAX_LENGTH, simplify } from '../../formats/text.ts'
import {
  nativeRangeOf,
  withMarkup,
  type Step,
  type Transform,
  type TransformOptions,
} from '../engine/transform.ts'
import { NUMBER_ATTRIBUTES } from './format.ts'
import { excerptOf, groupLive, reviseDraft, withoutOwnGrouping } from './grouping.ts'
import { fillFromRight, isTillEntry } from './till.ts'
import { numberWords } from './words.ts'

export interface Options extends NumberOptions, TransformOptions {
  /** With `'till'`, typed digits fill from the right, so that 1995 is 19.95. */
  entry?: 'till'
}

export const toMoney = (options: Options = {}): Transform<number> => toNumber(options, 'money')

export const toCents = (options: Options = {}): Transform<number> => toNumber(options, 'cents')

export const toDecimal = (options: Options = {}): Transform<number> => toNumber(options, 'decimal')

const OWN_NAME = { money: 'value', cents: 'text only', decimal: 'text' } as const

type Kind = keyof typeof OWN_NAME

function toNumber(options: Options, kind: Kind): Transform<number> {
  return {
    on: options.on ?? 'input',
    plain:
      kind === 'cents'
        ? (cents) => writeNumber(cents, { ...rulesOf(options, true), notation: PLAIN })
        : undefined,
    attributes: NUMBER_ATTRIBUTES,
    knows: isKnown,
    recipe: { name: kind, options },
    bind(field, locale, isTyped) {
      const native = isTyped ? nativeOptionsOf(field, kind, options) : undefined
      return createStep(withMarkup(field, { locale, ...options, ...native }, NUMBER_ATTRIBUTES), {
        kind,
        isNumberInput: field.type === 'number',
        hasOwnLocale: !!options.locale,
      })
    },
  }
}

/** A step of 1, 0.1, 0.01 and so on gives the most decimals, unless the precision or the currency does. */
function nativeOptionsOf(field: Field, kind: Kind, { precision, currency }: Options): Options {
  const range = nativeRangeOf(field, plainDigitsOf)
  const { whole = '', fraction = '' } = plainDigitsOf(field.getAttribute('step') ?? '') ?? {}
  const digits = whole + fraction.replace(/0+$/, '')
  const isSettled = precision !== undefined || currency || field.getAttribute('data-currency')
  if (isSettled || !/^0*1$/.test(digits)) return range
  const most = Math.min(digits.length - whole.length, MOST_DECIMALS)
  return { ...range, precision: [kind === 'decimal' ? 0 : Math.min(most, 2), most] }
}

interface Setting {
  kind: Kind
  isNumberInput: boolean
  hasOwnLocale: boolean
}

function createStep(given: Options, { kind, isNumberInput, hasOwnLocale }: Setting): Step {
  // Money has the decimals of cents, and the value of a decimal.
  const rules = { ...rulesOf(given, kind !== 'decimal'), isCents: kind === 'cents' }
  if (isNumberInput) rules.notation = PLAIN
  const isTill = isTillEntry(given.entry, rules)
  const hasOwnNotation = hasOwnLocale || isNumberInput
  let finished: Reading<number> | undefined

  function finish(text: string): string {
    finished = readNumber(text, rules)
    return finished.text
  }

  /** A field reads each text that it has just finished, which formatting has not changed the meaning of. */
  const read = (text: string): Reading<number> =>
    finished?.text === text && !finished.problem ? finished : readNumber(text, rules)

  return {
    edit: (edit, isDue) =>
      (isTill && isDue && fillFromRight(edit, rules)) || groupLive(edit, isDue, rules),
    finish,
    format: {
      read,
      readWithoutRange: (text) => readWithoutRange(text, rules),
      write: (value) => writeNumber(value, rules),
      spell: (amount) => spellAmount(amount, rules),
      fromPlain: (amount) => spellAmount(amount, rules),
      ungroup: (text) => withoutOwnGrouping(text, rules),
      excerpt: (draft, selection) => excerptOf(draft, selection, rules),
      revise: (earlier, later) => reviseDraft(earlier, later, rules),
      translate: (text, from) => (hasOwnNotation ? text : translate(text, from, rules)),
      words: numberWords,
      nativeType: 'number',
      ownName: OWN_NAME[kind],
      inputMode: rules.most ? 'decimal' : 'numeric',
    },
  }
}

function spellAmount(amount: string, { notation }: NumberRules): string | undefined {
  const digits = amount.length > MAX_LENGTH ? undefined : plainDigitsOf(amount)
  return digits && spell(digits, 0, notation)
}

/** Only the marks change, since the person may be in the middle of "1.0" or "1.". */
function translate(text: string, from: string, rules: NumberRules): string {
  const { notation } = rules
  if (text.length > MAX_LENGTH) return text
  const source = notationOf(from)
  const digits = parseNumber(simplify(text).trim(), { ...rules, locale: from, notation: source })
  if (Array.isArray(digits)) return text
  const { isNegative, whole, fraction } = digits
  const mark = fraction || text.endsWith(source.decimal) ? notation.decimal : ''
  const units = groupDigits(whole.replace(/^0+(?=\d)/, ''), notation)
  return (isNegative ? '-' : '') + units + mark + fraction
}
