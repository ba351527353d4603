import { fillAnyMask, isLiteral, masksOf, readMasked, type Mask } from '../../formats/mask.ts'
import { simplify } from '../../formats/text.ts'
import { keysSoFar, rewritten, textOf, type Edit } from '../engine/edit.ts'
import type { Field, Transform, TransformOptions } from '../engine/transform.ts'
import { toCustom, type FieldEvent } from '../text/transforms.ts'
import { editInMasks, excerptOf } from './edit.ts'
import { MASK_ATTRIBUTES } from './format.ts'
import { maskWords } from './words.ts'

/** `|` parts the patterns of `data-masks`, unless it is escaped. */
const patternsIn = (list: string): string[] =>
  (list.match(/(\\.|[^|])+/gs) ?? ['']).map((pattern) => pattern.trim())

function patternsOf(field: Field, given: string | readonly string[]): string | readonly string[] {
  const list = field.getAttribute('data-masks')
  return list === null ? (field.getAttribute('data-mask') ?? given) : patternsIn(list)
}

const hasFourSlots = (mask: Mask): boolean => mask.filter((place) => !isLiteral(place)).length === 4

/** Autofill gives a card's year in four digits, whatever the mask has room for. */
const withShortYear = (text: string): string =>
  simplify(text).replace(
    /^ *(0[1-9]|1[0-2]|[1-9](?= ?[/.-])) ?[/.-]? ?20(\d\d) *$/,
    (_, month, year) => month.padStart(2, '0') + year,
  )

/**
 * Fits the text to a pattern, or to the first of several, in which `9` is a digit, `a` a letter, `*`
 * either, and `\` escapes. A function, as mask libraries give, gets the event and returns the new text.
 */
export function toInputMask(
  pattern?: string | readonly string[] | ((event: FieldEvent) => string),
  options: TransformOptions = {},
): Transform {
  if (typeof pattern === 'function') return toCustom((_, event) => pattern(event), options)
  return {
    on: options.on ?? 'input',
    attributes: [...MASK_ATTRIBUTES, 'autocomplete'],
    bind(field) {
      const masks = masksOf(patternsOf(field, pattern!))
      const isShortExpiry =
        /(^|\s)cc-exp(\s|$)/i.test(field.getAttribute('autocomplete') ?? '') &&
        masks.every(hasFourSlots)
      const takesLetters = masks.flat().some((place) => !isLiteral(place) && place.test('a'))

      /** The text for an expiry date with a long year, if this is one. */
      function shortened(text: string): string | undefined {
        const short = isShortExpiry ? withShortYear(text) : text
        return short === text || short === simplify(text)
          ? undefined
          : fillAnyMask(masks, [...short])
      }

      function editLive(edit: Edit): Edit | undefined {
        const keys = keysSoFar(edit)
        const short = shortened(keys ?? textOf(edit))
        return short ? rewritten(edit, short, short.length, keys) : editInMasks(edit, masks)
      }

      const read = (text: string) => readMasked(shortened(text) ?? text, masks)
      return {
        edit: (edit, isDue) => (isDue ? editLive(edit) : edit),
        finish: (text) => read(text).text,
        format: {
          read,
          write: (value) => fillAnyMask(masks, [...`${value}`]) ?? `${value}`,
          excerpt: (draft, selection) => excerptOf(draft, selection, masks),
          words: maskWords,
          inputMode: takesLetters ? undefined : 'numeric',
        },
      }
    },
  }
}
