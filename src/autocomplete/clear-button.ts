// `data-clearable`. The button is anchored over the end of the box, and takes no room in the page.
import type { Control } from '../control/control.ts'
import { lend, transient } from '../dom/additions.ts'
import { copyAttribute, createButton, setAttribute, uniqueId } from '../dom/elements.ts'
import type { Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { choiceWords } from './words.ts'

export interface ClearButton {
  /** Shows the button, or takes it away if there is nothing to clear. */
  follow(): void
  destroy: Cleanup
}

/** Makes room for the button in the box. */
const ROOM = 'data-graft-clearable'

export function addClearButton(
  input: HTMLInputElement,
  control: Control,
  isDue: () => boolean,
  clear: () => void,
): ClearButton {
  let button: HTMLElement | undefined
  let takeOut: Cleanup | undefined
  const { frame } = control
  const anchorName = `--${uniqueId()}`

  function add(): HTMLElement {
    const added = transient(createButton({ class: 'graft-choice-clear' }))
    added.style.setProperty('position-anchor', anchorName)
    added.classList.toggle('graft-beside-arrow', input.hasAttribute('data-graft-combobox'))
    // A blur would finish the text that is about to go.
    added.addEventListener('mousedown', (event) => event.preventDefault())
    added.addEventListener('click', () => {
      input.focus()
      clear()
    })
    return added
  }

  function remove(): void {
    if (!button) return
    takeOut?.()
    button = undefined
    lend(frame, { [ROOM]: undefined })
    frame.style.removeProperty('anchor-name')
    if (!frame.getAttribute('style')) frame.removeAttribute('style')
  }

  function follow(): void {
    if (!isDue() || input.readOnly || input.matches(':disabled')) return remove()
    button ??= add()
    setAttribute(button, 'aria-label', message(choiceWords, 'choiceClear', input))
    copyAttribute(input, button, 'tabindex')
    copyAttribute(frame, button, 'dir')
    // A morph takes these away again.
    lend(frame, { [ROOM]: '' })
    frame.style.setProperty('anchor-name', anchorName)
    if (!button.isConnected) takeOut = control.insertBehind(button)
  }

  return { follow, destroy: remove }
}
