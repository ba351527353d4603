// Writes src/formats/locale-table.ts from CLDR's own packages. Run it after updating them.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { bundle } from './bundle.js'
import { projectRoot } from './run.js'

export const TABLE_FILE = `${projectRoot}src/formats/locale-table.ts`

/** @param {string} path */
const jsonOf = (path) => JSON.parse(readFileSync(`${projectRoot}node_modules/${path}.json`, 'utf8'))

/** @returns {string[]} */
export const cldrLocales = () =>
  jsonOf('cldr-core/availableLocales').availableLocales.full.filter(
    (/** @type {string} */ locale) => locale !== 'und',
  )

/** A pattern comes as an object if it names its digits. @param {string | { _value: string }} pattern */
const textOf = (pattern) => (typeof pattern === 'string' ? pattern : pattern._value)

/** @param {string} pattern */
const orderOf = (pattern) =>
  [...new Set(pattern.replace(/'[^']*'/g, '').match(/[dMy]/g))].join('').toLowerCase()

/** Follows `layoutOf` and `clockOf`, which ask `Intl` the same. @param {string} locale */
function calendarFactsOf(locale) {
  const file = jsonOf(`cldr-dates-full/main/${locale}/ca-gregorian`)
  const { dateFormats, dateTimeFormats, timeFormats, dayPeriods } =
    file.main[locale].dates.calendars.gregorian
  const patterns = [dateFormats.short, dateTimeFormats.availableFormats.yMd].map(textOf)
  const pattern = patterns.find((one) => orderOf(one)[0] !== 'y') ?? patterns[0] ?? ''
  return {
    order: orderOf(pattern)[0] === 'y' ? 'ymd' : orderOf(pattern),
    separator: /[./-]/.exec(pattern)?.[0] ?? '/',
    hasAmAndPm:
      /^h:mm\sa$/.test(textOf(timeFormats.short)) && /^pm$/i.test(dayPeriods.format.abbreviated.pm),
  }
}

/** @param {string} locale */
function rowOf(locale) {
  const { order, separator, hasAmAndPm } = calendarFactsOf(locale)
  const { numbers } = jsonOf(`cldr-numbers-full/main/${locale}/numbers`).main[locale]
  const { decimal, group } = numbers['symbols-numberSystem-latn']
  const [, ...groups] = numbers['decimalFormats-numberSystem-latn'].standard
    .split('.')[0]
    .split(',')
  const lastSize = groups.at(-1).length
  const groupedFrom = lastSize + +numbers.minimumGroupingDigits
  return [order, separator, decimal, group, groups[0].length, lastSize, groupedFrom, hasAmAndPm]
}

/** The names that every-locale.ts tries for a locale, in order. @param {string} locale */
function namesFor(locale) {
  const tag = new Intl.Locale(locale)
  const { script } = tag.maximize()
  return [[script, tag.region], [script], [tag.region], []].map((rest) =>
    [tag.language, ...rest].join('-'),
  )
}

export async function localeTableSource() {
  const code = await bundle("export * from './src/formats/sure-languages.ts'")
  const { SURE_LANGUAGES } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const wanted = cldrLocales().filter(
    // A variant, such as be-tarask, is read as its language is.
    (locale) => !SURE_LANGUAGES.includes(locale.split('-')[0]) && !/-[a-z]{5}/.test(locale),
  )
  /** Only the locales that differ from what they would fall back to. @type {Map<string, string>} */
  const rows = new Map()
  for (const locale of wanted.toSorted((a, b) => a.split('-').length - b.split('-').length)) {
    const row = JSON.stringify(rowOf(locale)).slice(1, -1)
    const inherited = namesFor(locale).map((name) => rows.get(name))
    if (inherited.find(Boolean) !== row) rows.set(locale, row)
  }
  const lines = [...new Set(rows.values())].sort().map((row) => {
    const locales = [...rows.keys()].filter((locale) => rows.get(locale) === row)
    const visible = row.replace(
      /[^ -~]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    return `  ["${locales.sort().join(' ')}",${visible}],`
  })
  const source = `// Written by scripts/locale-table.js.
/*! From the Unicode CLDR ${jsonOf('cldr-core/package').version}, © Unicode, Inc., under the Unicode License v3. */

type Row = [locales: string, order: string, separator: string, decimal: string, group: string, groupSize: number, lastGroupSize: number, groupedFrom: number, hasAmAndPm: boolean]

// prettier-ignore
export const LOCALE_TABLE: Row[] = [
${lines.join('\n')}
]
`
  return format(source, { ...(await resolveConfig(TABLE_FILE)), filepath: TABLE_FILE })
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(TABLE_FILE, await localeTableSource())
