import { MESSAGE_NAMES } from '../derived/message-names.ts'
import { overrides, ownLanguages, tagOf, type Messages } from './languages.ts'

function isWording(value: unknown): boolean {
  if (!value || typeof value !== 'object')
    return ['string', 'function', 'undefined'].includes(typeof value)
  const isForm = ([category, text]: [string, unknown]): boolean =>
    /^(zero|one|two|few|many|other)$/.test(category) && typeof text === 'string'
  return 'other' in value && Object.entries(value).every(isForm)
}

/** Replaces some of the kit's words, in one language or in all. `undefined` restores a default. */
export function setMessages(messages: Partial<Messages>, language?: string): void {
  const known: readonly string[] = MESSAGE_NAMES
  for (const [name, value] of Object.entries(messages)) {
    if (!known.includes(name)) {
      throw new Error(`Graft setMessages: "${name}" is not one of ${known.join(', ')}`)
    }
    if (!isWording(value)) {
      throw new TypeError(
        `Graft setMessages: ${name} accepts a string or a function, or plural forms such as { one, other }`,
      )
    }
  }
  // `tables.forEach(setMessages)` passes an index.
  if (typeof language !== 'string') return void Object.assign(overrides(), messages)
  const tag = tagOf(language)
  if (!/^[a-z]{2,3}(-[a-z\d]+)*$/.test(tag))
    throw new RangeError(
      `Graft setMessages: the language is a tag such as de-AT, not "${language}"`,
    )
  Object.assign((ownLanguages()[tag] ??= {}), messages)
}
