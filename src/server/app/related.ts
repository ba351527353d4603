// How a form finds the objects that its references and collections point to.
import { routeOf, type PageOptions } from '../../model/context.ts'
import { MOST_CHOICES } from '../../model/defaults/html-collection.ts'
import type { Class } from '../../model/metadata.ts'
import { squeeze } from '../../model/values.ts'
import { representativeValueOf } from '../../model/view.ts'
import { findByLabel, type Slice } from '../http/summary.ts'
import { foldText } from '../search/words.ts'
import type { DataSource } from '../storage/data-source.ts'
import { offers, siteOf, type AppRequest } from './app-request.ts'
import { searchesByWords } from './summary-routes.ts'

const EVERYTHING = { startsWith: '', search: '', offset: 0 }

/** Equal labels sort before those that only start the same. */
const MOST_CANDIDATES = 200

/** As the autocomplete does it, case and then accents matter only where they tell two labels apart. */
const LIKENESSES = [(text: string) => text, (text: string) => text.toLowerCase(), foldText]

async function withLabel(
  source: DataSource,
  type: Class,
  text: string,
  id?: string,
): Promise<object[]> {
  async function equalAmong(candidates: object[]): Promise<object[] | undefined> {
    const labels = (await Promise.all(candidates.map(representativeValueOf))).map(squeeze)
    return LIKENESSES.map((fold) =>
      candidates.filter((_, index) => fold(labels[index]!) === fold(text)),
    ).find((equal) => equal.length)
  }
  const foundBy = async (query: Partial<Slice>): Promise<object[]> =>
    (await findByLabel(source, type, { ...EVERYTHING, limit: MOST_CANDIDATES, ...query })).objects

  if (id) return (await equalAmong(await source.readMultiple(type, [id]))) ?? []
  // Only the start reaches a label with a part that is not stored.
  return (
    (await equalAmong(await foundBy({ startsWith: text }))) ??
    (await equalAmong(await foundBy({ search: text }))) ??
    []
  )
}

export function formOptions(request: AppRequest): PageOptions {
  const { source } = siteOf(request)
  // Options, and ids that can be tried one by one, would show what a closed summary keeps private.
  const isListed = (type: Class): boolean => offers(request, `GET ${routeOf(type)}/summary`)
  const canBeMade = (type: Class): boolean =>
    isListed(type) &&
    ['GET', 'POST'].every((method) => offers(request, `${method} ${routeOf(type)}/new`))
  const firstOnes = { ...EVERYTHING, limit: MOST_CHOICES + 1 }
  return {
    locale: request.locale,
    resolve: (...wanted) => withLabel(source, ...wanted),
    resolveIds: (type, ids) => (isListed(type) ? source.readMultiple(type, ids) : []),
    choices: async (type) =>
      isListed(type) ? (await findByLabel(source, type, firstOnes)).objects : [],
    page: {
      pickerOf: (type) => ({
        'data-protocol': searchesByWords(request, type) && 'select2',
        'data-create': canBeMade(type) && `${routeOf(type)}/new?label={text}`,
      }),
    },
  }
}
