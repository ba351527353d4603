import type { Plan } from '../../formats/phone-plans.ts'
import {
  dial,
  EXTENSION_MARKER,
  planOf,
  planOfLocale,
  readPhone,
  type PhoneOptions,
} from '../../formats/phone.ts'
import { simplify } from '../../formats/text.ts'
import { caretIn, keysSoFar, rewritten, textOf, type Edit } from '../engine/edit.ts'
import { withMarkup, type Transform, type TransformOptions } from '../engine/transform.ts'
import { PHONE_ATTRIBUTES } from './format.ts'
import { phoneWords } from './words.ts'

/** A phone number, whose value is in E.164. */
export function toPhoneNumber(options: PhoneOptions & TransformOptions = {}): Transform {
  return {
    on: options.on ?? 'input',
    attributes: PHONE_ATTRIBUTES,
    bind(field, locale, isTyped) {
      const rules = withMarkup(field, options, PHONE_ATTRIBUTES)
      const planIn = (lang: string): Plan =>
        isTyped && rules.country === undefined ? planOfLocale(lang) : planOf(rules)
      const plan = planIn(locale)
      const read = (text: string) => readPhone(text, plan)
      const finish = (text: string | number): string => read(`${text}`).text
      return {
        edit: (edit, isDue) => (isDue ? formatLive(edit, plan) : edit),
        finish,
        format: {
          read,
          write: finish,
          translate(text, from) {
            const { value } = readPhone(text, planIn(from))
            return value === null || value === read(text).value ? text : finish(value)
          },
          excerpt: ({ text }, selection) =>
            /^[\d() -]+$/.exec(text.slice(...selection))?.[0].replace(/\D/g, ''),
          inputMode: 'tel',
          words: phoneWords,
        },
      }
    },
  }
}

function formatLive(edit: Edit, plan: Plan): Edit | undefined {
  const keys = keysSoFar(edit)
  const source = keys ?? withMarkerKept(edit)
  const plain = simplify(source).trimStart()
  const { partial, e164, extension } = dial(plain, plan)
  if (isRejected(edit, plain, plan)) return
  // A deletion must not leave a bracket that has to be deleted as well.
  if (!edit.inserted && /^[( )-]*$/.test(plain)) return rewritten(edit, '', 0)
  if (!partial || (extension !== undefined && !e164 && edit.inserted && keys)) {
    return keys ? rewritten(edit, keys, keys.length, keys) : edit
  }
  const text = extension === undefined ? partial : partial + EXTENSION_MARKER + extension
  return rewritten(edit, text, caretIn(text, edit, /[\d+]/), keys)
}

/**
 * A letter is refused where it can only be a slip. One that may start an extension is kept, and so is a
 * word between digits, or any letter where numbers differ in length: without it, the digits could make
 * another number.
 */
function isRejected(
  { isKey, inserted, head, tail, previous }: Edit,
  plain: string,
  plan: Plan,
): boolean {
  if (!isKey || !/\p{L}/u.test(inserted)) return false
  // A letter in front would pass for a label.
  if (!/\d/.test(head)) return true
  // The "e" in "cell" is no marker.
  const isMarker = dial(plain, plan).extension !== undefined && !previous.isAfterRejection
  if (isMarker) return false
  const before = tail ? simplify(previous.text) : plain.slice(0, -inserted.length)
  if (!dial(before, plan).hasFixedLength) return false
  const takesMoreDigits = !!dial(`${before}0`, plan).partial
  return !!tail || /\d$/.test(before) || !takesMoreDigits
}

/** The marker is one separator: a deletion passes it, for as long as a digit follows it. */
function withMarkerKept(edit: Edit): string {
  const { previous, head, inserted, tail } = edit
  const [number, extension] = previous.text.split(EXTENSION_MARKER)
  const isHit =
    extension &&
    head.length < previous.text.length - extension.length &&
    tail.length < previous.text.length - number!.length
  if (inserted || !isHit || !tail) return textOf(edit)
  return head.slice(0, number!.length) + EXTENSION_MARKER + tail.slice(-extension.length)
}
