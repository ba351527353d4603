import { create, createButton, setAttribute } from '../../dom/elements.ts'
import { message } from '../../dom/messages.ts'
import type { Suggestion } from '../source.ts'
import { choiceWords } from '../words.ts'

/** More than these scroll by themselves, above the text. */
const MOST_INLINE = 40

/** A long list is drawn in blocks of this many, so that a change lays out and paints only one. */
const BLOCK_SIZE = 50

export interface Chips {
  list: HTMLElement
  /** Keeps the chips that stay where they are, and adds new ones at the end. */
  show(
    choices: Map<string, Suggestion>,
    nameOf: (choice: Suggestion) => string,
    isDisabled: boolean,
  ): void
  /** Has the next `show` draw every chip anew. */
  clear(): void
}

/** The choices of a multiple select, each with a button that removes it. */
export function createChips(input: HTMLInputElement, onRemove: (id: string) => void): Chips {
  const list = create('span', { role: 'list', class: 'graft-chip-list' })
  const chips = new Map<string, { chip: HTMLElement; button: HTMLButtonElement; label?: string }>()

  function add(id: string): void {
    // Arrows reach it. Were it in the tab order, 500 chips would be 500 stops.
    const button = createButton({ class: 'graft-chip-remove', tabindex: '-1' })
    const text = create('span', { dir: 'auto' })
    const chip = create('span', { role: 'listitem', class: 'graft-chip' }, text, button)
    button.addEventListener('click', () => onRemove(id))
    const last = list.lastElementChild
    const block =
      last && last.childElementCount < BLOCK_SIZE ? last : list.appendChild(create('span'))
    chips.set(id, { chip: block.appendChild(chip), button })
  }

  function remove(id: string): void {
    const { chip, button } = chips.get(id)!
    if (button.matches(':focus')) input.focus()
    const block = chip.parentElement!
    chip.remove()
    // The last one stays for the next chip, since a new block has all the others laid out again.
    if (!block.firstChild && block.nextSibling) block.remove()
    chips.delete(id)
  }

  return {
    list,
    show(choices, nameOf, isDisabled) {
      for (const id of chips.keys()) if (!choices.has(id)) remove(id)
      for (const [id, choice] of choices) {
        if (!chips.has(id)) add(id)
        const entry = chips.get(id)!
        const label = nameOf(choice)
        entry.button.disabled = isDisabled || !!choice.isDisabled
        if (entry.label === label) continue
        entry.label = entry.chip.firstChild!.textContent = label
        const name = message(choiceWords, 'choiceRemove', input, { label })
        entry.button.setAttribute('aria-label', name)
      }
      list.hidden = !chips.size
      const isLong = list.classList.toggle('graft-chip-list-long', chips.size > MOST_INLINE)
      // What scrolls has to be within reach of Tab.
      setAttribute(list, 'tabindex', isLong ? '0' : null)
    },
    clear() {
      for (const id of chips.keys()) remove(id)
    },
  }
}
