// What a select's options mean, and the ones that the kit adds for records from a server.
import { create } from '../../dom/elements.ts'
import type { Suggestion } from '../source.ts'

/** Marks an option that the kit has added, and holds the label of its group. */
const ADDED = 'data-graft-added'

/** By index, since the iterator of a list of nodes takes several times as long. */
export function optionsOf(select: HTMLSelectElement): HTMLOptionElement[] {
  const found = select.querySelectorAll('option')
  const options: HTMLOptionElement[] = []
  for (let index = 0, { length } = found; index < length; index++) options.push(found[index]!)
  return options
}

/** happy-dom, where users run their own tests, has no `label` on an option. */
export const labelOf = (option: HTMLOptionElement): string =>
  option.label ?? option.getAttribute('label') ?? option.text.trim()

export const isDisabled = (option: HTMLOptionElement): boolean =>
  option.disabled || !!option.closest('optgroup')?.disabled

export const suggestionOf = (option: HTMLOptionElement): Suggestion => ({
  id: option.value,
  label: labelOf(option),
  group: option.closest('optgroup')?.label || option.getAttribute(ADDED) || undefined,
  isDisabled: isDisabled(option),
  option,
})

/** Whether an option stands for no choice. One with an empty value further down, such as "No preference", is one. */
export function isPlaceholder(option: HTMLOptionElement): boolean {
  const isTakeable = !option.disabled && !option.hidden
  if (option.value && isTakeable) return false
  const select = option.closest('select')
  const isFirst = option.parentElement === select && !option.previousElementSibling
  if (!option.value) return isFirst || !isTakeable || !labelOf(option).trim()
  const isDefault = option.hasAttribute('selected')
  if (!option.hasAttribute('value')) return isFirst || isDefault
  // A hidden option's value is sent, and among several a disabled one is a choice that is locked.
  return option.disabled && isFirst && isDefault && !select!.multiple
}

const placeholdersOf = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [
    ...select.querySelectorAll<HTMLOptionElement>(
      'option:is([value=""],[disabled],[hidden],:empty)',
    ),
  ].filter(isPlaceholder)

export const placeholderOf = (select: HTMLSelectElement): HTMLOptionElement | undefined =>
  placeholdersOf(select)[0]

/** The placeholder that a person could go back to in a native select. */
export const blankOptionOf = (select: HTMLSelectElement): HTMLOptionElement | undefined =>
  placeholdersOf(select).find((option) => !isDisabled(option) && !option.hidden)

export const selectedOptionOf = (select: HTMLSelectElement): HTMLOptionElement | undefined =>
  select.options[select.selectedIndex]

export const idOfOption = (option: HTMLOptionElement | undefined): string =>
  option && !isPlaceholder(option) ? option.value : ''

/** What a single select stands for. */
export const idOf = (select: HTMLSelectElement): string => idOfOption(selectedOptionOf(select))

/** The value that makes a single select stand for an id. */
export const valueFor = (select: HTMLSelectElement, id: string): string =>
  id || (placeholderOf(select)?.value ?? '')

export function defaultOptionOf(select: HTMLSelectElement): HTMLOptionElement | undefined {
  const options = optionsOf(select)
  return (
    options.findLast((option) => option.hasAttribute('selected')) ??
    options.find((option) => !isDisabled(option))
  )
}

/** Whether a select has chosen what its markup says. */
export const isAsWritten = (select: HTMLSelectElement): boolean =>
  select.multiple
    ? optionsOf(select).every((option) => option.selected === option.hasAttribute('selected'))
    : idOf(select) === idOfOption(defaultOptionOf(select))

/** An option's text has its spaces tidied, and its `label` keeps the server's. */
const createOption = ({ id, label, group = '' }: Suggestion): HTMLOptionElement =>
  create('option', { value: id, label, [ADDED]: group }, label)

/** A select's blank option, which is added if it has none. */
export const addBlankOption = (select: HTMLSelectElement): HTMLOptionElement =>
  blankOptionOf(select) ??
  select.insertBefore(create('option', { value: '', [ADDED]: '' }), select.firstChild)

/** A select's option for a record, which is added if it has none. */
export function addOption(select: HTMLSelectElement, choice: Suggestion): HTMLOptionElement {
  if (choice.option && select.contains(choice.option)) return choice.option
  // A single select with no blank option would fall to the first record whenever it is copied.
  if (!select.multiple && !select.length) addBlankOption(select)
  const known = optionsOf(select).find(({ value }) => value === choice.id)
  // One that was created from a text, or has had another label, must not stand for this record.
  if (known?.hasAttribute(ADDED) && choice.id && choice.label !== choice.id)
    known.label = known.text = choice.label
  return known ?? select.appendChild(createOption(choice))
}

export const addedOptionsOf = (select: HTMLSelectElement): HTMLOptionElement[] => [
  ...select.querySelectorAll<HTMLOptionElement>(`[${ADDED}]`),
]

/** For a reset. A framework may have made one of them the default since. */
export function removeAddedOptions(select: HTMLSelectElement): void {
  for (const option of addedOptionsOf(select)) if (!option.hasAttribute('selected')) option.remove()
}

/** Once the page renders a record itself, the kit's option for it would send the id twice. */
export function removeDoubledOptions(select: HTMLSelectElement): void {
  for (const added of addedOptionsOf(select)) {
    const own = optionsOf(select).find(
      (option) => option.value === added.value && !option.hasAttribute(ADDED),
    )
    if (own && added.selected) selectQuietly(own, true)
    if (own) added.remove()
  }
}

/** Past the kit's own watch on the property. */
export function selectQuietly(option: HTMLOptionElement, isSelected: boolean): void {
  Reflect.set(HTMLOptionElement.prototype, 'selected', isSelected, option)
}
