// What a cached or cloned copy of a searchable select brings along.
import { removeCopiedNote } from '../control/note.ts'
import { removeCopiedPopup } from './popup.ts'
import { STAND_IN } from './select-look.ts'

/** Marks the input, and holds the chosen id. */
export const INPUT = 'data-graft-combobox'
/** The select's name, by which a copy can tell that it has been made into a new row. */
export const NAME = 'data-graft-select'

/** A cached copy of the page holds the old input, and a select that is still out of sight. */
export function removeStaleInput(select: HTMLSelectElement): void {
  const stale = select.nextElementSibling as HTMLInputElement | null
  if (!stale?.hasAttribute(INPUT)) return
  removeCopiedNote(stale)
  removeCopiedPopup(stale)
  stale.remove()
  select.classList.remove(STAND_IN)
  for (const name of ['tabindex', 'aria-hidden']) select.removeAttribute(name)
  // A copy keeps an input's text, but not a select's choice. A script may have set either since.
  const isEmptied = !stale.value && !!stale.defaultValue
  const isNewRow = stale.getAttribute(NAME) !== select.name
  const isAsCopied = !isNewRow && select.value === (defaultOptionOf(select)?.value ?? '')
  const id = isEmptied ? '' : stale.getAttribute(INPUT)!
  const hasOption = [...select.options].some((option) => option.value === id)
  if (isAsCopied && id !== select.value && (hasOption || !isEmptied)) select.value = id
}

export function defaultOptionOf(select: HTMLSelectElement): HTMLOptionElement | undefined {
  const options = [...select.options]
  return (
    options.findLast((option) => option.hasAttribute('selected')) ??
    options.find((option) => !option.disabled)
  )
}
