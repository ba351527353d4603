import { groupDigits, notationOf, PLAIN } from '../formats/notation.ts'
import {
  plainDigitsOf,
  rulesOf,
  type NumberOptions,
  type NumberRules,
} from '../formats/number-rules.ts'
import { parseNumber } from '../formats/number-syntax.ts'
import { readNumber, spell, writeNumber } from '../formats/number.ts'
import type { Reading } from '../formats/reading.ts'
import { MAX_LENGTH, simplify } from '../formats/text.ts'
import { caretIn, rewritten, textOf, type Edit } from './edit.ts'
import { fillFromRight, isTillEntry } from './till.ts'
import { withMarkup, type Step, type Transform, type TransformOptions } from './transform.ts'

interface Options extends NumberOptions, TransformOptions {
  /** With `'till'`, typed digits fill from the right, so that 1995 is 19.95. */
  entry?: 'till'
}

/** An amount of money. Its value is in whole units, and is what the field's own name sends. */
export const toMoney = (options: Options = {}): Transform<number> => toNumber(options, 'money')

/** An amount of money, whose value is a whole number of cents. */
export const toCents = (options: Options = {}): Transform<number> => toNumber(options, 'cents')

/** A number, whose value has the decimals that it shows. */
export const toDecimal = (options: Options = {}): Transform<number> => toNumber(options, 'decimal')

const OWN_NAME = { money: 'value', cents: 'text only', decimal: 'text' } as const

function toNumber(options: Options, kind: keyof typeof OWN_NAME): Transform<number> {
  return {
    on: options.on ?? 'input',
    plain:
      kind === 'cents'
        ? (cents) => writeNumber(cents, { ...rulesOf(options, true), notation: PLAIN })
        : undefined,
    bind(field, locale) {
      const given = withMarkup(field, { locale, ...options }, [
        'currency',
        'precision',
        'min',
        'max',
        'unit',
        'grouping',
        'entry',
      ])
      const setting = {
        kind,
        isNumberInput: field.type === 'number',
        hasOwnLocale: !!options.locale,
      }
      return sharedStep(given, setting)
    },
  }
}

interface Setting {
  kind: keyof typeof OWN_NAME
  isNumberInput: boolean
  hasOwnLocale: boolean
}

const MOST_STEPS = 100
const steps = /* @__PURE__ */ new Map<string, Step>()

/** A table has many fields with the same options, and a step holds nothing of any one of them. */
function sharedStep(given: Options, setting: Setting): Step {
  const key = `${Object.keys(given)}${Object.values(given).map(String).join('\n')}${Object.values(setting)}`
  if (steps.size > MOST_STEPS) steps.clear()
  if (!steps.has(key)) steps.set(key, createStep(given, setting))
  return steps.get(key)!
}

function createStep(given: Options, { kind, isNumberInput, hasOwnLocale }: Setting): Step {
  // Money has the decimals of cents, and the value of a decimal.
  const rules = { ...rulesOf(given, kind !== 'decimal'), isCents: kind === 'cents' }
  if (isNumberInput) rules.notation = PLAIN
  const isTill = isTillEntry(given.entry, rules)
  const hasOwnNotation = hasOwnLocale || isNumberInput
  const read = (text: string) => readNumber(text, rules)
  return {
    edit: (edit, isDue) =>
      (isTill && isDue && fillFromRight(edit, rules)) || groupLive(edit, isDue, rules),
    finish: (text) => read(text).text,
    format: {
      read,
      readWithoutRange: (text) => readWithoutRange(text, rules),
      write: (value) => writeNumber(value, rules),
      spell: (amount) => spellAmount(amount, rules),
      fromPlain: (amount) => spellAmount(amount, rules),
      ungroup: (text) => (isOwn(text, rules) ? ungroup(text, rules) : text),
      translate: (text, from) => (hasOwnNotation ? text : translate(text, from, rules)),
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

const readWithoutRange = (text: string, rules: NumberRules): Reading<number> =>
  readNumber(text, { ...rules, min: undefined, max: undefined })

const UNGROUPED = /^([-(\p{Sc}]*)(\d*)(([.,]?)\d*)$/u

/** Groups a text that is only digits, with perhaps a sign and the locale's decimal mark. */
function grouped(text: string, { notation }: NumberRules): string | undefined {
  const [, sign, whole, decimals, mark] = UNGROUPED.exec(text) ?? []
  if (whole === undefined || (mark && mark !== notation.decimal)) return
  // "0,123" would read as a fraction.
  return sign + (whole[0] === '0' ? whole : groupDigits(whole, notation)) + decimals
}

const ungroup = (text: string, { notation }: NumberRules): string =>
  text.replaceAll(notation.group, '')

/** Whether a text is grouped just as the field would group it. */
const isOwn = (text: string, rules: NumberRules): boolean =>
  grouped(ungroup(text, rules), rules) === text

/**
 * Takes the field's own grouping out, makes the edit, and puts it back. So its comma is never
 * mistaken for the person's.
 */
function groupLive(edit: Edit, isDue: boolean, rules: NumberRules): Edit {
  const { previous, inserted, isKey } = edit
  const isFresh = !edit.head && !edit.tail
  if (!isFresh && (previous.isVerbatim || !isOwn(previous.text, rules)))
    return { ...edit, isVerbatim: true }

  const bare = {
    ...edit,
    head: ungroup(edit.head, rules),
    inserted: isFresh && isOwn(inserted, rules) ? ungroup(inserted, rules) : inserted,
    tail: ungroup(edit.tail, rules),
  }
  const text = isDue ? grouped(simplify(textOf(bare)), rules) : undefined
  const isBadPaste = !isKey && inserted && text && readWithoutRange(text, rules).problem
  if (text === undefined || isBadPaste) return { ...bare, inserted, isVerbatim: true }
  return rewritten(
    edit,
    text,
    caretIn(text, edit, rules.notation.decimal === '.' ? /[-(\d.\p{Sc}]/u : /[-(\d,\p{Sc}]/u),
  )
}
