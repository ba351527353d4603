// The box that stands in for a multiple select: its chips, and the search text behind them.
import { FRAME } from '../../control/note.ts'
import { create, uniqueId } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { onRelease } from '../../dom/press.ts'
import { removeUnseen } from '../../dom/unseen.ts'
import { handleChipKeys } from './chip-keys.ts'
import { createChips, type Chips } from './chips.ts'

export interface Box {
  element: HTMLElement
  input: HTMLInputElement
  chips: Chips
  /** Scrolls to the newest chip. */
  revealEnd(): void
  /** A blur comes with a press. A new line of chips would move a button away from under it. */
  keepSizeUntilRelease(): void
  destroy: Cleanup
}

export function createBox(onRemove: (id: string) => void): Box {
  const input = create('input', { type: 'text', class: 'graft-chip-search', size: '1' })
  const chips = createChips(input, onRemove)
  const row = create('span', { class: 'graft-chip-row' }, chips.list, input)
  // Without an id, a morph would make it into the page's next element.
  const element = create('span', { id: uniqueId(), [FRAME]: '' }, row)

  /** A finger on a chip's button must not bring up the keyboard. */
  function onClick(event: MouseEvent): void {
    if (event.target === input) return
    // A label around the select would take the click for its own.
    event.preventDefault()
    const isOnButton = event.target instanceof HTMLButtonElement
    const isPointer = event.detail > 0 && (event as PointerEvent).pointerType !== 'touch'
    if (isPointer || !isOnButton) input.focus({ preventScroll: isOnButton })
    if (!isOnButton) input.click()
  }

  return {
    element,
    input,
    chips,
    revealEnd() {
      requestAnimationFrame(() => {
        for (const scroller of [row, chips.list]) scroller.scrollTop = scroller.scrollHeight
      })
    },
    keepSizeUntilRelease() {
      Object.assign(row.style, { height: `${row.offsetHeight}px`, width: `${row.offsetWidth}px` })
      onRelease(() => (row.style.cssText = ''))
    },
    destroy: all(
      listen(element, 'mousedown', (event) => event.target === input || event.preventDefault()),
      listen(element, 'click', onClick),
      handleChipKeys(input, chips.list),
      () => removeUnseen(element),
    ),
  }
}
