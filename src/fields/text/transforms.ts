import { attempt } from '../../build/report.ts'
import { caretIn, editBetween, textOf, type Edit } from '../engine/edit.ts'
import type { Field, Step, Transform, TransformOptions } from '../engine/transform.ts'

/** `event` is the `input`, `change`, `blur`, `keydown` or `submit` that made the transform due. */
export type FieldEvent = Event & { readonly currentTarget: Field }

/** Rewrites the whole text, and keeps the caret by the letters and digits after it. */
function wholeText(finish: Step['finish']): Step {
  function edit(change: Edit, isDue: boolean, event?: Event): Edit {
    const before = textOf(change)
    const text = isDue ? finish(before, event) : before
    if (text === before) return change
    const caret = text.endsWith(change.tail)
      ? text.length - change.tail.length
      : caretIn(text, change, /[\p{L}\p{N}]/u)
    return {
      ...change,
      ...editBetween(change.previous, text.slice(0, caret), caret),
      tail: text.slice(caret),
    }
  }
  return { edit, finish }
}

/** The kit hears events on the window, and has none at all on attach. Users expect the field. */
function withEventOn<Result>(
  field: Field,
  event: Event | undefined,
  use: (event: FieldEvent) => Result,
): Result {
  const given = event ?? Object.defineProperty(new Event('change'), 'target', { value: field })
  Object.defineProperty(given, 'currentTarget', { value: field, configurable: true })
  const result = use(given as FieldEvent)
  Reflect.deleteProperty(given, 'currentTarget')
  return result
}

/** Runs your function on the text. If it returns nothing or throws, the text stays as it is. */
export function toCustom<Text extends string = string>(
  change: (value: Text, event: FieldEvent) => string | number | null | undefined | void,
  { on = 'input' }: TransformOptions = {},
): Transform {
  return {
    on,
    bind: (field) => ({
      ...wholeText(
        (text, event) =>
          `${withEventOn(field, event, (given) => attempt(() => change(text as Text, given))) ?? text}`,
      ),
      isCustom: true,
    }),
  }
}

/** Removes white space from both ends. */
export function toTrimmed({ on = 'change' }: TransformOptions = {}): Transform {
  return { on, bind: () => wholeText((text) => text.trim()) }
}

function toCase(
  method: 'toLocaleLowerCase' | 'toLocaleUpperCase',
  { on = 'input' }: TransformOptions = {},
): Transform {
  return {
    on,
    bind(field, locale) {
      // Only these languages have case rules of their own, and an address is in none of them.
      const language = /^(az|el|lt|tr)(?![a-z])/i.exec(locale)?.[0]
      const rules = (!/email|url/.test(field.type) && language) || 'en'
      const finish = (text: string): string => text[method](rules)
      return {
        finish,
        // Part by part, since "ß" becomes "SS" and the caret has to follow.
        edit(edit, isDue) {
          if (!isDue) return edit
          // A typed "Σ" ends its word until the next letter comes, and lower case shows that.
          const before = /^\p{Lu}/u.test(edit.inserted) ? edit.head.replace(/ς$/, 'Σ') : edit.head
          const { length } = finish(before)
          const front = finish(before + edit.inserted)
          return {
            ...edit,
            head: front.slice(0, length),
            inserted: front.slice(length),
            tail: finish(edit.tail),
          }
        },
      }
    },
  }
}

export const toLowerCase = (options?: TransformOptions): Transform =>
  toCase('toLocaleLowerCase', options)

export const toUpperCase = (options?: TransformOptions): Transform =>
  toCase('toLocaleUpperCase', options)
