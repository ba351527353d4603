// How a form finds the objects that its references and collections point to.
import { routeOf, type Options } from '../../model/context.ts'
import { MOST_CHOICES } from '../../model/defaults/html-collection.ts'
import type { Class } from '../../model/metadata.ts'
import { squeeze } from '../../model/values.ts'
import { representativeValueOf } from '../../model/view.ts'
import { findByLabel } from '../http/summary.ts'
import type { DataSource } from '../storage/data-source.ts'
import { offers, siteOf, type AppRequest } from './app-request.ts'

/** Equal labels sort before those that only start the same. */
const MOST_CANDIDATES = 200

/** As the autocomplete does it: case matters only where it tells two labels apart. */
async function withLabel(
  source: DataSource,
  type: Class,
  text: string,
  id?: string,
): Promise<object[]> {
  const candidates = id
    ? await source.readMultiple(type, [id])
    : (await findByLabel(source, type, { startsWith: text, limit: MOST_CANDIDATES, offset: 0 }))
        .objects
  const labels = (await Promise.all(candidates.map(representativeValueOf))).map(squeeze)
  const exact = candidates.filter((_, index) => labels[index] === text)
  return exact.length
    ? exact
    : candidates.filter((_, index) => labels[index]!.toLowerCase() === text.toLowerCase())
}

export function formOptions(request: AppRequest): Options {
  const { source } = siteOf(request)
  // Options, and ids that can be tried one by one, would show what a closed summary keeps private.
  const isListed = (type: Class): boolean => offers(request, `GET ${routeOf(type)}/summary`)
  const firstOnes = { startsWith: '', limit: MOST_CHOICES + 1, offset: 0 }
  return {
    locale: request.locale,
    resolve: (...wanted) => withLabel(source, ...wanted),
    resolveIds: (type, ids) => (isListed(type) ? source.readMultiple(type, ids) : []),
    choices: async (type) =>
      isListed(type) ? (await findByLabel(source, type, firstOnes)).objects : [],
  }
}
