import { groupDigits, notationOf, PLAIN } from '../formats/notation.ts'
import { rulesOf, type NumberOptions, type NumberRules } from '../formats/number-rules.ts'
import { parseNumber } from '../formats/number-syntax.ts'
import { readNumber, spell, writeNumber } from '../formats/number.ts'
import type { Reading } from '../formats/reading.ts'
import { simplify } from '../formats/text.ts'
import { caretIn, rewritten, textOf, type Edit } from './edit.ts'
import { withMarkup, type Transform, type TransformOptions } from './transform.ts'

type Options = NumberOptions & TransformOptions

/** An amount of money, whose value is a whole number of cents. */
export const toCents = (options: Options = {}): Transform<number> => toNumber(options, true)

/** A number, which submits the decimals that it shows. */
export const toDecimal = (options: Options = {}): Transform<number> => toNumber(options, false)

function toNumber(options: Options, isCents: boolean): Transform<number> {
  return {
    on: options.on ?? 'input',
    bind(field, locale) {
      const given = withMarkup(field, { locale, ...options }, [
        'currency',
        'precision',
        'min',
        'max',
      ])
      const rules = rulesOf(given, isCents)
      if (field.type === 'number') rules.notation = PLAIN
      const read = (text: string) => readNumber(text, rules)
      return {
        edit: (edit, isDue) => groupLive(edit, isDue, rules),
        finish: (text) => read(text).text,
        format: {
          read,
          readWithoutRange: (text) => readWithoutRange(text, rules),
          write: (value) => writeNumber(value, rules),
          translate(text, from) {
            if (options.locale || field.type === 'number') return text
            const digits = parseNumber(simplify(text).trim(), notationOf(from), rules.currency)
            return Array.isArray(digits) ? text : spell(digits, 0, rules.notation)
          },
          inputMode: rules.most ? 'decimal' : 'numeric',
        },
      }
    },
  }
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

/**
 * Takes the field's own grouping out, makes the edit, and puts it back. So its comma is never
 * mistaken for the person's.
 */
function groupLive(edit: Edit, isDue: boolean, rules: NumberRules): Edit {
  const { previous, inserted, isKey } = edit
  const ungroup = (text: string): string => text.replaceAll(rules.notation.group, '')
  const isOwn = (text: string): boolean => grouped(ungroup(text), rules) === text
  const isFresh = !edit.head && !edit.tail
  if (!isFresh && (previous.isVerbatim || !isOwn(previous.text)))
    return { ...edit, isVerbatim: true }

  const bare = {
    ...edit,
    head: ungroup(edit.head),
    inserted: isFresh && isOwn(inserted) ? ungroup(inserted) : inserted,
    tail: ungroup(edit.tail),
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
