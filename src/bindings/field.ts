import { handleOf } from '../fields/engine/handle.ts'
import type { FieldOptions } from '../fields/engine/settings.ts'
import type { Transforms } from '../fields/engine/transform.ts'
import { ShownField } from '../fields/shown/attach.ts'
import { givenValueOf, link, type Binding, type LiveProps } from './link.ts'

export type { ValueOf } from '../fields/engine/handle.ts'
export type { Transforms }

export interface FieldSettings<Given extends Transforms = Transforms> extends FieldOptions {
  /** A transform such as `toMoney()`, or a list of them. It may be written inline. */
  transform: Given
}

type Props = FieldSettings & LiveProps

/** What the server writes. It has no locale, so it is the plain value. */
export function firstTextOf(props: Props): string {
  const value = givenValueOf(props)
  const plain = [props.transform].flat().find((transform) => transform?.plain)?.plain
  return value && plain ? plain(+value) : value
}

export function bindField(input: HTMLInputElement, props: Props): Binding {
  const { value: text } = input
  const isEdited = text !== input.defaultValue
  // Even an equal value has the field read its settings again, and with them an inline transform.
  const give = (value: string): void => input.setAttribute('data-value', value)
  give(givenValueOf(props))
  const handle = handleOf(ShownField, input, () => props.transform, props)
  // Someone who edited the server's "1.234" meant its point, whatever the page's language.
  const isEditedAmount =
    isEdited && [firstTextOf(props), text].every((one) => /^-?\d+\.\d+$/.test(one))
  if (isEditedAmount) Object.assign(input, { value: +text })
  const read = (): string | null => handle.value as string | null
  function restore(value: string): void {
    handle.value = value
  }
  return link(
    input,
    props,
    { followsRules: true, read, give, restore, destroy: handle.destroy },
    isEdited,
  )
}
