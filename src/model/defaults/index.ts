import {
  EDIT,
  HTML,
  isInbound,
  JSON,
  OUTPUT,
  SAVE,
  SQL,
  type Direction,
  type Format,
} from '../constants.ts'
import type { Context } from '../context.ts'
import type { Property } from '../properties.ts'
import { readData, writeData } from './data.ts'
import { editCollection, inputCollection } from './html-collection.ts'
import { editHtml } from './html-edit.ts'
import { inputHtml } from './html-input.ts'
import { outputHtml } from './html-output.ts'

export type BuiltIn = (
  value: unknown,
  property: Property,
  context: Context,
  target: object,
  data: unknown,
) => unknown

/** The built-in transformer for a kind of property, if there is one. */
export function builtInFor(
  { kind, editable }: Property,
  format: Format,
  direction: Direction,
): BuiltIn | undefined {
  const isOutbound = direction === EDIT || direction === OUTPUT || direction === SAVE
  if (kind === 'other' || !(isOutbound || isInbound(direction))) return undefined
  if (format === JSON || format === SQL)
    return isOutbound ? (value, property) => writeData(value, property, format) : readData
  if (format !== HTML) return undefined
  if (isOutbound && direction !== EDIT) return outputHtml
  if (kind === 'id' || (kind === 'collection' && !editable)) return undefined
  if (kind === 'collection') return isOutbound ? editCollection : inputCollection
  return isOutbound ? editHtml : inputHtml
}
