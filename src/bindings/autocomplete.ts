import { autocomplete, type AutocompleteOptions } from '../autocomplete/autocomplete.ts'
import { send } from '../control/events.ts'
import { givenValueOf, link, type Binding, type LiveProps } from './link.ts'

export interface AutocompleteSettings extends AutocompleteOptions {
  /** The label of the value. Without it, the source is searched for one. */
  label?: string | null
}

type Props = AutocompleteSettings & LiveProps

export function bindInput(input: HTMLInputElement, props: Props): Binding {
  const isEdited = input.value !== input.defaultValue && !input.hasAttribute('data-value')
  /** A label is about the value that it came with, and not about later ones. */
  let named = { id: givenValueOf(props), label: props.label }
  if (named.label) {
    input.defaultValue = named.label
    input.setAttribute('data-value', named.id)
  }
  const handle = autocomplete(input, props)
  if (isEdited) send(input, 'input')
  const label = (): string | null => handle.choice?.label ?? null
  const read = (): string | null => handle.choice?.id ?? null

  function give(id: string): void {
    if (props.label !== named.label) {
      named = { id, label: props.label }
      if (named.label && id === read() && named.label !== label())
        handle.choice = { id, label: named.label }
    }
    const known = id ? named.id === id && named.label : ''
    if (typeof known === 'string') input.defaultValue = known
    input.setAttribute('data-value', id)
  }

  function restore(id: string): void {
    handle.choice = id ? { id, label: input.defaultValue } : null
  }

  return link(input, props, { read, label, give, restore, destroy: handle.destroy }, isEdited)
}

export function bindSelect(select: HTMLSelectElement, props: Props): Binding {
  const isEdited = !!select.querySelector('[selected]:not(:checked)')
  const handle = autocomplete(select, props)
  const read = (): string | null => select.value || null
  const label = (): string | null => handle.choice?.label ?? null
  let given = isEdited ? givenValueOf(props) : undefined

  function restore(id: string): void {
    if (select.value !== id) select.value = id
  }

  function give(id: string): void {
    for (const option of select.options) option.toggleAttribute('selected', option.value === id)
    if (id !== given) restore(id)
    given = id
  }

  return link(select, props, { read, label, give, restore, destroy: handle.destroy }, isEdited)
}
