// Looks a locale up in the table that stands in for `Intl`, where engines differ.
import { LOCALE_TABLE } from './locale-table.ts'
import { cached, lookUpFactsWith, tagsOf, type LocaleFacts } from './locale.ts'

const factsInTable = /* @__PURE__ */ cached((locale): LocaleFacts | undefined => {
  const tag = new Intl.Locale(tagsOf(locale)[0]!)
  const { language, region } = tag
  const { script } = tag.maximize()
  const names = [[script, region], [script], [region], []].map((rest) =>
    [language, ...rest].join('-'),
  )
  const rowOf = (name: string) =>
    LOCALE_TABLE.find(([locales]) => locales.split(' ').includes(name))
  const row = names.map(rowOf).find(Boolean)
  if (!row) return undefined
  const [, order, separator, decimal, group, groupSize, lastGroupSize, groupedFrom, hasAmAndPm] =
    row
  return { order, separator, decimal, group, groupSize, lastGroupSize, groupedFrom, hasAmAndPm }
})

export const useLocaleTable = (): void => lookUpFactsWith(factsInTable)

/** Gives a function the table. Only a bundle that has such a function has the table too. */
export const inEveryLocale =
  <Given extends unknown[], Result>(action: (...given: Given) => Result) =>
  (...given: Given): Result => {
    useLocaleTable()
    return action(...given)
  }
