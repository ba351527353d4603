// What a cached or cloned copy of a searchable select brings along.
import { isAsWritten, labelOf, optionsOf, valueFor } from './options.ts'

/** Marks what stands in for the select, and holds the chosen id, or several as JSON. */
export const BOX = 'data-graft-combobox'
/** The select's name, by which a copy can tell that it has been made into a new row. */
export const NAME = 'data-graft-select'

export const inputIn = (box: Element): HTMLInputElement =>
  box.querySelector('input') ?? (box as HTMLInputElement)

/** Gives a copied select the choice that its old box shows. */
export function restoreChoice(select: HTMLSelectElement, stale: Element): void {
  const input = inputIn(stale)
  const isNewRow = stale.getAttribute(NAME) !== select.name
  // A copy does not keep what a select has chosen. A script may have set that since.
  if (isNewRow || !isAsWritten(select)) return
  if (input === stale) restoreOne(select, input)
  else restoreSeveral(select, JSON.parse(stale.getAttribute(BOX) || '[]'))
}

function restoreOne(select: HTMLSelectElement, stale: HTMLInputElement): void {
  const isEmptied = !stale.value && !!stale.defaultValue
  const value = valueFor(select, isEmptied ? '' : stale.getAttribute(BOX)!)
  const found = optionsOf(select).filter((option) => option.value === value)
  // Two options may have one value.
  const shown = found.find((option) => labelOf(option) === stale.defaultValue && !isEmptied)
  if (shown) shown.selected = true
  else if (value !== select.value && (found[0] || !isEmptied)) select.value = value
}

function restoreSeveral(select: HTMLSelectElement, ids: string[]): void {
  const wanted = new Set(ids)
  for (const option of optionsOf(select)) {
    const isWanted = wanted.delete(option.value)
    if (option.selected !== isWanted) option.selected = isWanted
  }
}
