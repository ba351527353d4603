// A browser restores a box's text after Back, and the page may have another language by then. So the tab
// keeps the locale of each text. It keeps a checksum in the text's place, which may be a card's number.
import { navigationEntry } from '../../build/start-up.ts'
import { recallVisit, rememberVisit } from '../../build/visits.ts'
import { OWN_NAME } from '../../control/forms.ts'
import type { Field } from '../../control/text-box.ts'
import type { FieldState } from './state.ts'

const KEY = 'graft-fields'
/** Stands for the locale of a text that nobody had changed. */
const UNTOUCHED = ''
/** And for that of a text which may mean something else than it reads as. */
export const DOUBTFUL = '?'

/** By locale, the checksums of the texts. */
type Texts = Record<string, string[]>

export function checksumOf(field: Field, text: string): string {
  let sum = 0
  for (const sign of `${field.name || field.getAttribute(OWN_NAME) || ''} ${text}`)
    sum = (sum * 31 + sign.codePointAt(0)!) % 1_679_609
  return sum.toString(36)
}

/** To be called when the page is left. */
export function rememberTexts(states: FieldState[]): void {
  const texts: Texts = {}
  for (const { field, draft, settings, first, isTouched } of states) {
    // Under the other spelling, an untouched field shows its default, which no browser restores.
    if (!draft.text || !settings.pipeline.format || !(isTouched || settings.isTyped)) continue
    const isChanged = isTouched || first.written !== (settings.given?.value ?? field.defaultValue)
    const locale = draft.isAmbiguous ? DOUBTFUL : settings.locale
    ;(texts[isChanged ? locale : UNTOUCHED] ??= []).push(checksumOf(field, draft.text))
  }
  if (Object.keys(texts).length) rememberVisit(KEY, texts)
}

/** Whether this page was loaded in a way after which a browser restores texts. */
export const isReturn = (): boolean => /back_forward|reload/.test(navigationEntry()?.type ?? '')

/** Asked once, and again only while it holds, since a table has many fields. */
let isReturning = true

/** Whether Back is loading this page, so that the browser may have texts still to restore. */
export function isStillReturning(): boolean {
  const entry = isReturning ? navigationEntry() : undefined
  return (isReturning = entry?.type === 'back_forward' && !entry.loadEventEnd)
}

let record: { texts?: Texts } | undefined

/** What was remembered of this page, if it has been left before with the kit on it. */
export const textsWhenLeft = (): Texts | undefined =>
  (record ??= {
    texts: isReturn() ? recallVisit<Texts>(KEY) : undefined,
  }).texts

export function stateWhenLeft(
  field: Field,
  text: string,
): { locale: string; isUntouched: boolean } | undefined {
  const checksum = checksumOf(field, text)
  // Two rows may have had one text. An edit must not be taken for the other row's.
  const locales = Object.entries(textsWhenLeft() ?? {}).filter(([, sums]) =>
    sums.includes(checksum),
  )
  const [locale] = locales.find(([one]) => one !== UNTOUCHED) ?? locales[0] ?? []
  return locale === undefined ? undefined : { locale, isUntouched: locale === UNTOUCHED }
}
