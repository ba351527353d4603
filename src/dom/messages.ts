import type { MessageName } from '../derived/message-names.ts'
import { wordsIn, type Values } from './languages.ts'

/** The nearest `lang`, across shadow roots. */
export function localeOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>
  const lang = element.closest('[lang]')?.getAttribute('lang')
  return lang || (host instanceof Element ? localeOf(host) : document.documentElement.lang || 'en')
}

/** For a part that is about to go into `parent`: the `lang` that makes it speak as `source` does. */
export function matchLanguage(part: Element, source: Element, parent: Element | null): void {
  const locale = localeOf(source)
  if (parent && localeOf(parent) !== locale) part.setAttribute('lang', locale)
}

export function message<Name extends MessageName>(
  defaults: Record<Name, string>,
  name: Name,
  /** Missing on a server. */
  element: Element | undefined,
  values: Values = {},
): string {
  return wordsIn(element ? localeOf(element) : 'en', name, defaults[name], values)
}
