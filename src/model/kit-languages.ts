import { shippedLanguages, tagOf } from '../dom/languages.ts'

/** The languages that the application has imported from `graftkit/locales`. Its pages load them too. */
export const kitLanguages = (): string[] => Object.keys(shippedLanguages())

export const kitLanguageOf = (locale: string): string | undefined =>
  kitLanguages().find((language) => language === tagOf(locale).split('-')[0])
