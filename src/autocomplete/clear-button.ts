// `data-clearable`. The button lies over the end of the box, and takes no room in the page.
import { anchorOf, frameOf } from '../control/note.ts'
import { lend, transient } from '../dom/additions.ts'
import { createButton, setAttribute } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { insertUnseen, removeUnseen } from '../dom/unseen.ts'
import { choiceWords } from './words.ts'

export interface ClearButton {
  /** Shows the button, or takes it away if there is nothing to clear. */
  follow(): void
  destroy: Cleanup
}

/** Makes room for the button in the box. */
const ROOM = 'data-graft-clearable'
/** How far from the end of the box the button is, in its own widths: past an arrow, or else almost at the edge. */
const BESIDE_ARROW = 1.1
const AT_EDGE = 0.2

export function addClearButton(
  input: HTMLInputElement,
  isDue: () => boolean,
  clear: () => void,
): ClearButton {
  let button: HTMLElement | undefined
  // jsdom has none.
  const resizes = globalThis.ResizeObserver && new ResizeObserver(place)

  /** Its own place follows the box through the page's flow, so only the way from there has to be measured. */
  function place(): void {
    const frame = frameOf(input)
    if (!button) return
    button.style.translate = ''
    const [box, own] = [frame.getBoundingClientRect(), button.getBoundingClientRect()]
    button.style.visibility = box.width ? '' : 'hidden'
    const gap = own.width * (input.hasAttribute('data-graft-combobox') ? BESIDE_ARROW : AT_EDGE)
    const across = frame.matches(':dir(rtl)')
      ? box.left + gap - own.left
      : box.right - gap - own.right
    const line = Math.min(box.height, own.height * 2)
    button.style.translate = `${across}px ${box.top + (line - own.height) / 2 - own.top}px`
  }

  function add(): HTMLElement {
    const added = transient(createButton({ class: 'graft-choice-clear' }))
    // A blur would finish the text that is about to go.
    added.addEventListener('mousedown', (event) => event.preventDefault())
    added.addEventListener('click', () => {
      input.focus()
      clear()
    })
    return added
  }

  function remove(): void {
    resizes?.disconnect()
    if (button) removeUnseen(button)
    button = undefined
    lend(frameOf(input), { [ROOM]: undefined })
  }

  function follow(): void {
    if (!isDue() || input.readOnly || input.matches(':disabled')) return button && remove()
    button ??= add()
    setAttribute(button, 'aria-label', message(choiceWords, 'choiceClear', input))
    setAttribute(button, 'tabindex', input.getAttribute('tabindex'))
    if (button.isConnected) return
    const anchor = anchorOf(input)
    lend(frameOf(input), { [ROOM]: '' })
    insertUnseen(anchor, button)
    for (const element of [frameOf(input), anchor.parentElement])
      if (element) resizes?.observe(element)
  }

  return {
    follow,
    destroy: all(listen(input, 'pointerover', place), listen(input, 'focus', place), remove),
  }
}
