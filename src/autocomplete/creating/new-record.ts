// Tells which record a form of the site has made, by what the list's source gives before and after.
import { parseHtml, readText } from '../../dom/read-html.ts'
import { distinct } from '../list/labels.ts'
import { recordsFor } from '../list/search.ts'
import type { FormControl } from '../parents.ts'
import { addOption, isPlaceholder, optionsOf, suggestionOf } from '../select/options.ts'
import type { PageSource, Suggestion } from '../source.ts'

export interface Listing {
  /** Missing for a select that searches its own options. */
  source: PageSource | undefined
  limit: number
}

/** Without a record, `query` is what the list is opened with. */
type Finding = { record?: Suggestion; query: string }

const withoutDigits = (name: string): string => name.replace(/\d+/g, '')

/** A select with options of its own has its page as its source. A form set's rows differ only by a number. */
async function optionsOnPage(select: HTMLSelectElement): Promise<Suggestion[]> {
  const action = select.closest('dialog') && select.form?.getAttribute('action')
  for (const url of action ? [action, location.href] : [location.href]) {
    const response = await fetch(url, { mode: 'same-origin', cache: 'no-store' }).catch(
      () => undefined,
    )
    if (!response?.ok) continue
    const twin = [...parseHtml((await readText(response)).text).querySelectorAll('select')].find(
      ({ name }) => withoutDigits(name) === withoutDigits(select.name),
    )
    if (twin)
      return optionsOf(twin)
        .filter((option) => !isPlaceholder(option))
        .map((option) => ({ ...suggestionOf(option), option: undefined }))
  }
  return []
}

/** To be called before the form opens. The result is to be called with the texts that it has sent. */
export async function findNewRecord(
  element: FormControl,
  { source, limit }: Listing,
  text: string,
): Promise<(sentTexts: string[]) => Promise<Finding>> {
  const select = element as HTMLSelectElement

  /** Nothing means that the source has failed. */
  async function askSource(): Promise<Suggestion[] | undefined> {
    const answers = await Promise.all([text, ''].map((query) => recordsFor(source!, query, limit)))
    return answers.every(Boolean) ? answers.flatMap((answer) => answer!.known) : undefined
  }

  const before = source ? await askSource() : optionsOf(select).map(suggestionOf)

  return async (sentTexts) => {
    const after = await (source ? askSource() : optionsOnPage(select))
    const ids = new Set(before?.map(({ id }) => id))
    const fresh = distinct(after ?? []).filter(({ id }) => !ids.has(id))
    const hasWordsOf = (sent: string) => (record: Suggestion) =>
      record.label.toLowerCase().includes(sent.toLowerCase())
    // Somebody else may have added one meanwhile, so it has to have something that was sent.
    const likely = fresh.filter((record) => sentTexts.some((sent) => hasWordsOf(sent)(record)))
    if (before && likely.length === 1) return { record: likely[0], query: text }
    if (!source) for (const record of likely[0] ? likely : fresh) addOption(select, record)
    return { query: (after ?? []).some(hasWordsOf(text)) ? text : (sentTexts[0] ?? '') }
  }
}
