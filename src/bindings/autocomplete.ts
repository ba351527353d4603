import { autocomplete, type AutocompleteOptions } from '../autocomplete/index.ts'
import { inputIn } from '../autocomplete/select/copy.ts'
import { idOfOption, isAsWritten, optionsOf } from '../autocomplete/select/options.ts'
import type { Choice } from '../autocomplete/source.ts'
import { fire } from '../control/native-events.ts'
import { all, listen } from '../dom/listen.ts'
import { givenValueOf, link, SEPARATOR, textOf, type Binding, type LiveProps } from './link.ts'

/** The other options are written as their `data-*` attributes, which a control follows. */
type OwnOptions = Pick<
  AutocompleteOptions,
  'source' | 'limit' | 'debounce' | 'freeText' | 'submitAs'
>

export interface AutocompleteSettings extends OwnOptions {
  /** The label of the value. Without it, the source is searched for one. */
  label?: string | null
}

/** An id or a label, or for a multiple select a list of them. */
type Value = string | string[] | null

type Props = AutocompleteSettings & LiveProps

export function bindInput(input: HTMLInputElement, props: Props): Binding {
  const isEdited = input.value !== input.defaultValue
  /** A label is about the value that it came with, and not about later ones. */
  let named = { id: givenValueOf(props), label: props.label }
  if (named.label) {
    input.defaultValue = named.label
    input.setAttribute('data-value', named.id)
  }
  const handle = autocomplete(input, props)
  if (isEdited) fire(input, 'input')
  // Free text has no id, so it is bound as the label.
  const label = (): string | null =>
    handle.choice?.label ?? ((props.freeText && input.value) || null)
  const read = (): string | null => handle.choice?.id ?? null

  function give(id: string): void {
    if (props.label !== named.label) {
      named = { id, label: props.label }
      const isNew = textOf(named.label) !== textOf(label())
      if (isNew && named.label && id === read()) handle.choice = { id, label: named.label }
      else if (isNew && props.freeText && !id) input.value = textOf(named.label)
    }
    const known = id || props.freeText ? named.id === id && named.label : ''
    if (typeof known === 'string') input.defaultValue = known
    input.setAttribute('data-value', id)
  }

  function restore(id: string): void {
    handle.choice = id ? { id, label: input.defaultValue } : null
  }

  return link(input, props, { read, label, give, restore, destroy: handle.destroy }, isEdited)
}

export function bindSelect(select: HTMLSelectElement, props: Props): Binding {
  const isEdited = !isAsWritten(select)
  const handle = autocomplete(select, props)
  const partOf = (key: keyof Choice): Value =>
    select.multiple ? handle.choices.map((choice) => choice[key]) : (handle.choice?.[key] ?? null)
  const read = (): Value => partOf('id')
  const label = (): Value => partOf('label')
  const current = (): string => textOf(read())
  const idsIn = (text: string): string[] => (text || !select.multiple ? text.split(SEPARATOR) : [])
  /** Unless the person was faster, `link` gives the first value at once. */
  let given = isEdited ? givenValueOf(props) : undefined
  /** What should be selected, whether or not its options are there now. */
  let wanted = current()

  function restore(text: string): void {
    wanted = text
    // An echo of the person's choice must leave their text alone, and so must no value for a flagged one.
    if (text === current()) return
    // With a source, an id stands in for its label until the framework renders its option.
    handle.choices = idsIn(text).map((id) => ({ id, label: id }))
  }

  function give(text: string): void {
    const ids = new Set(idsIn(text))
    for (const option of optionsOf(select))
      option.toggleAttribute('selected', ids.has(idOfOption(option)))
    if (text !== given) restore(text)
    given = text
  }

  // When its options change, a select picks the first, which nobody chose.
  const observer = new MutationObserver(() => {
    give(given!)
    restore(wanted)
  })
  observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value'] })
  const onReset = (): unknown => (wanted = given!)
  const destroy = all(
    listen(select, 'change', () => (wanted = current())),
    () => observer.disconnect(),
    handle.destroy,
  )
  const face = inputIn(select.nextElementSibling!)
  return link(select, props, { face, read, label, give, restore, onReset, destroy }, isEdited)
}
