// Finds the wording of a message in a language. It needs no DOM, so the model uses it too.
import type { MessageName } from '../derived/message-names.ts'
import { sharedState } from './shared-state.ts'

export type Values = Record<string, string | number>

/** A text for each plural category. The first placeholder in `other` is the number that chooses. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** A text with `{placeholders}`, its plural forms, or a function of the values and the nearest `lang`. */
export type Messages = Record<
  MessageName,
  string | Plural | ((values: Values, locale: string) => string)
>

/** A test holds each shipped language to every word, so a new behaviour builds before it is translated. */
export type Translation = Partial<Record<MessageName, string | Plural>>

/** By language tag, in lower case. */
type Tables = Record<string, Partial<Messages> | undefined>

/** The words that `setMessages()` gave for every language. */
export const overrides = /* @__PURE__ */ sharedState('messages', (): Partial<Messages> => ({}))

/** Apart from the shipped words, so that it does not matter which of the two is loaded first. */
export const ownLanguages = /* @__PURE__ */ sharedState('ownLanguages', (): Tables => ({}))

export const shippedLanguages = /* @__PURE__ */ sharedState('languages', (): Tables => ({}))

export const tagOf = (locale: string): string => locale.trim().toLowerCase().replaceAll('_', '-')

/** Tries `de-at`, then `de`. */
function lookUp(tables: Tables, name: MessageName, tag: string): Messages[MessageName] | undefined {
  if (!tag) return undefined
  return tables[tag]?.[name] ?? lookUp(tables, name, tag.replace(/-?[^-]*$/, ''))
}

function categoryOf(count: number, tag: string): Intl.LDMLPluralRule {
  try {
    return new Intl.PluralRules(tag).select(count)
  } catch {
    // A page's `lang` may be malformed, and its words are still worth showing.
    return 'other'
  }
}

export const fill = (text: string, values: Values): string =>
  text.replace(/\{(\w+)\}/g, (placeholder, key) =>
    Object.hasOwn(values, key) ? `${values[key] ?? placeholder}` : placeholder,
  )

export function wordsIn(
  locale: string,
  name: MessageName,
  english: string,
  values: Values,
): string {
  const tag = tagOf(locale)
  const wording =
    lookUp(ownLanguages(), name, tag) ??
    overrides()[name] ??
    lookUp(shippedLanguages(), name, tag) ??
    english
  if (typeof wording === 'function') return wording(values, locale)
  if (typeof wording === 'string') return fill(wording, values)
  const counted = /\{(\w+)\}/.exec(wording.other)?.[1] ?? 'count'
  return fill(wording[categoryOf(Number(values[counted]), tag)] ?? wording.other, values)
}
