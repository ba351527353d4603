// `data-create`: the three ways in which a text becomes a record.
import type { FormControl } from '../parents.ts'
import { isRecord, type Creator, type Suggestion } from '../source.ts'
import { findNewRecord, type Listing } from './new-record.ts'
import { openSiteForm } from './site-form.ts'

interface Making {
  /** The page's own element. */
  element: FormControl
  rules: Listing & { create: boolean | string | Creator }
  /** Opens the list, for the person to find a record that cannot be told from the others. */
  showList(query: string): void
}

async function askScript(create: Creator, text: string): Promise<Suggestion | undefined> {
  const given = await create(text)
  if (!given) return undefined
  const [id, label] =
    'label' in Object(given) ? [Object(given).id, Object(given).label] : Object(given)
  if (!isRecord([id, label])) throw new Error('create has to give [id, label]')
  return { id: `${id}`, label: `${label}` }
}

/** Nothing means that no record was made, or that it is for the person to pick. */
export async function makeRecord(text: string, making: Making): Promise<Suggestion | undefined> {
  const { element, rules, showList } = making
  const { create } = rules
  if (typeof create === 'function') return askScript(create, text)
  if (typeof create !== 'string') return { id: text, label: text }

  const whichIsNew = await findNewRecord(element, rules, text)
  const url = new URL(create.replaceAll('{text}', encodeURIComponent(text)), document.baseURI)
  if (url.origin !== location.origin) throw new Error('data-create needs a URL of this site')
  const sentTexts = await openSiteForm(url, element)
  if (!sentTexts) return undefined
  const { record, query } = await whichIsNew(sentTexts)
  if (!record) showList(query)
  return record
}
