import { autocomplete, type AutocompleteOptions } from '../autocomplete/autocomplete.ts'
import { send } from '../control/events.ts'
import { all, listen } from '../dom/listen.ts'
import { givenValueOf, link, textOf, type Binding, type LiveProps } from './link.ts'

export interface AutocompleteSettings extends AutocompleteOptions {
  /** The label of the value. Without it, the source is searched for one. */
  label?: string | null
}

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
  if (isEdited) send(input, 'input')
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
  const isEdited = !!select.querySelector('[selected]:not(:checked)')
  const handle = autocomplete(select, props)
  const read = (): string | null => select.value || null
  const label = (): string | null => handle.choice?.label ?? null
  let given = isEdited ? givenValueOf(props) : undefined
  /** The option that should be selected, whether or not it is there now. */
  let wanted = select.value

  function restore(id: string): void {
    wanted = id
    // No value is also what a flagged text gives, and that has to stay.
    if (id || select.value) select.value = id
  }

  function give(id: string): void {
    // The framework has only handed back what the person chose.
    const isEcho = id === select.value && given !== undefined
    for (const option of select.options) option.toggleAttribute('selected', option.value === id)
    if (id !== given && !isEcho) restore(id)
    else if (id !== given) wanted = id
    given = id
  }

  // When its options change, a select picks the first, which nobody chose.
  const observer = new MutationObserver(() => {
    give(given ?? '')
    if (select.value !== wanted) select.value = wanted
  })
  observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value'] })
  const destroy = all(
    listen(select, 'change', () => (wanted = select.value)),
    listen(
      select.getRootNode(),
      'reset',
      ({ target }) => target === select.form && (wanted = given ?? ''),
      true,
    ),
    () => observer.disconnect(),
    handle.destroy,
  )
  const face = select.nextElementSibling as HTMLElement
  return link(select, props, { face, read, label, give, restore, destroy }, isEdited)
}
