// Which columns a model's list has, and what sorts each.
import { HTML, OUTPUT } from '../../model/constants.ts'
import { listColumnsOf } from '../../model/list-columns.ts'
import type { Class } from '../../model/metadata.ts'
import { propertiesOf, propertyOf, type Property } from '../../model/properties.ts'
import { transformersFor } from '../../model/transformer.ts'
import { isPlainValue, representativeNames } from '../../model/view.ts'
import { serverError } from '../peers.ts'
import { mappingOf } from '../schema/mapping.ts'

const MOST_COLUMNS = 5
/** Each step along a reference is one more subquery for every row. */
const DEEPEST_SORT = 3

const canBeShown = (property: Property): boolean =>
  property.kind !== 'password' && !!transformersFor(property, HTML, OUTPUT)[0]

export const shownOf = (type: Class): Property[] =>
  [...propertiesOf(type).values()].filter(
    (property) => property.kind !== 'id' && canBeShown(property),
  )

function chosenColumn(type: Class, name: string): Property {
  const exists = name === 'id' || propertiesOf(type).has(name) || name in type.prototype
  const property = propertyOf(type, name)
  if (exists && canBeShown(property)) return property
  const known = shownOf(type).map((one) => one.name)
  throw serverError(
    `@ListColumns of ${type.name} names "${name}", which is not among those that it shows: ${known.join(', ')}`,
  )
}

/** Those after the label, which is always first. */
export function columnsOf(type: Class): Property[] {
  const [only, second] = representativeNames(type)
  const isNotLabel = ({ name }: Property): boolean => !!second || name !== only
  const chosen = listColumnsOf(type)
  if (chosen) return chosen.map((name) => chosenColumn(type, name)).filter(isNotLabel)
  return shownOf(type)
    .filter(({ kind, multiline }) => kind !== 'collection' && !multiline)
    .filter(isNotLabel)
    .slice(0, MOST_COLUMNS)
}

/** The paths that put a column in order, or none if SQL cannot. A reference goes by its label. */
export function sortPathsOf(type: Class, name: string, depth = 1): string[] {
  if (name === 'id') return [name]
  const property = mappingOf(type).fields.find((field) => field.property.name === name)?.property
  if (!property || !isPlainValue(property)) return []
  if (!property.related || depth === DEEPEST_SORT) return [name]
  return labelPathsOf(property.related, depth + 1).map((path) => `${name}.${path}`)
}

export const labelPathsOf = (type: Class, depth = 1): string[] =>
  representativeNames(type).flatMap((name) => sortPathsOf(type, name, depth))
