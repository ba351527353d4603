import {
  fillMask,
  fitMask,
  isFull,
  isLiteral,
  maskOf,
  PUNCTUATION,
  readMasked,
  type Mask,
} from '../formats/mask.ts'
import { simplify } from '../formats/text.ts'
import { caretIn, keysSoFar, rewritten, textOf, type Edit } from './edit.ts'
import { toCustom, type FieldEvent } from './text-transforms.ts'
import type { Transform, TransformOptions } from './transform.ts'

/**
 * Fits the text to a pattern, in which `9` is a digit, `a` a letter, `*` either, and `\` escapes.
 * A function, as mask libraries give, gets the event and returns the new text.
 */
export function toInputMask(
  pattern?: string | ((event: FieldEvent) => string),
  options: TransformOptions = {},
): Transform {
  if (typeof pattern === 'function') return toCustom((_, event) => pattern(event), options)
  return {
    on: options.on ?? 'input',
    bind(field) {
      const mask = maskOf(field.getAttribute('data-mask') ?? pattern!)
      const read = (text: string) => readMasked(text, mask)
      const takesLetters = mask.some((place) => !isLiteral(place) && place.test('a'))
      return {
        edit: (edit, isDue) => (isDue ? maskLive(edit, mask) : edit),
        finish: (text) => read(text).text,
        format: {
          read,
          write: (value) => fillMask(mask, [...`${value}`]) ?? `${value}`,
          inputMode: takesLetters ? undefined : 'numeric',
        },
      }
    },
  }
}

function maskLive(edit: Edit, mask: Mask): Edit | undefined {
  const { previous, head, inserted, tail, isKey } = edit
  const fit = (text: string) => fitMask(mask, simplify(text).trimStart())
  const keys = keysSoFar(edit)
  const asItIs = keys ? rewritten(edit, keys, keys.length, keys) : edit
  const before = head || tail ? fit(previous.keys ?? previous.text) : { data: [] }
  const upToTail =
    previous.text.endsWith(tail) && fit(previous.text.slice(0, previous.text.length - tail.length))

  if (!before || (tail && !upToTail)) {
    // The text did not fit, so it is the person's own until it does.
    const whole = fit(keys ?? textOf(edit))
    const text = whole && fillMask(mask, whole.data)
    return text ? rewritten(edit, text, caretIn(text, edit, /[\p{L}\d]/u), keys) : asItIs
  }

  const typed = keys ?? head + inserted
  const front = fit(isKey || tail ? typed : typed.trimEnd())
  if (!front) return isKey && !PUNCTUATION.test(simplify(inserted)) ? undefined : asItIs
  const back = tail && upToTail ? before.data.slice(upToTail.data.length) : []
  // A key in a full mask takes the place of the next character.
  if (isKey && isFull(mask, before.data) && front.data.length + back.length > before.data.length)
    back.shift()
  const text = fillMask(mask, [...front.data, ...back], inserted ? front.reach : 0)
  if (text === undefined) {
    // What follows has slid into slots of the wrong kind. Without its literals, it can slide back.
    const isOver = isFull(mask, [...front.data, ...back].slice(1))
    return isOver ? asItIs : { ...edit, tail: back.join('') }
  }

  let { reach } = front
  if (inserted) while (isLiteral(mask[reach])) reach++
  const caret = tail ? [...text].slice(0, reach).join('').length : text.length
  return rewritten(edit, text, caret, keys)
}
