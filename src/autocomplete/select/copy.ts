// What a cached or cloned copy of a searchable select brings along.
import { removeCopiedNote } from '../../control/note.ts'
import { removeCopiedPopup } from '../list/popup.ts'
import { STAND_IN } from './look.ts'
import { isAsWritten, optionsOf, valueFor } from './options.ts'

/** Marks what stands in for the select, and holds the chosen id, or several as JSON. */
export const BOX = 'data-graft-combobox'
/** The select's name, by which a copy can tell that it has been made into a new row. */
export const NAME = 'data-graft-select'

export const inputIn = (box: Element): HTMLInputElement =>
  box.querySelector('input') ?? (box as HTMLInputElement)

/** A cached copy of the page holds the old box, and a select that is still out of sight. */
export function removeStaleBox(select: HTMLSelectElement): void {
  const stale = select.nextElementSibling
  if (!stale?.hasAttribute(BOX)) return
  const input = inputIn(stale)
  removeCopiedNote(input)
  removeCopiedPopup(input)
  stale.remove()
  select.classList.remove(STAND_IN)
  for (const name of ['tabindex', 'aria-hidden']) select.removeAttribute(name)
  const isNewRow = stale.getAttribute(NAME) !== select.name
  // A copy does not keep what a select has chosen. A script may have set that since.
  if (isNewRow || !isAsWritten(select)) return
  if (input === stale) restoreOne(select, input)
  else restoreSeveral(select, JSON.parse(stale.getAttribute(BOX) || '[]'))
}

function restoreOne(select: HTMLSelectElement, stale: HTMLInputElement): void {
  const isEmptied = !stale.value && !!stale.defaultValue
  const value = valueFor(select, isEmptied ? '' : stale.getAttribute(BOX)!)
  const hasOption = optionsOf(select).some((option) => option.value === value)
  if (value !== select.value && (hasOption || !isEmptied)) select.value = value
}

function restoreSeveral(select: HTMLSelectElement, ids: string[]): void {
  const wanted = new Set(ids)
  for (const option of optionsOf(select)) {
    const isWanted = wanted.delete(option.value)
    if (option.selected !== isWanted) option.selected = isWanted
  }
}
