// `data-graft-toast`: a message that a site prints in its own way becomes a toast.
import { lend, takeBack } from '../dom/additions.ts'
import { create } from '../dom/elements.ts'
import type { Cleanup } from '../dom/listen.ts'
import { addNotices, wordingOf } from '../dom/notice-items.ts'
import { levelOf } from './levels.ts'

/** In an attribute, so that a cached copy of the page does not show it again. */
const SHOWN = 'data-graft-toasted'

function textOf(element: Element): string {
  const copy = element.cloneNode(true) as Element
  for (const part of copy.querySelectorAll('button,script,style,[hidden],[aria-hidden=true]'))
    part.remove()
  for (const block of copy.querySelectorAll('p,li,div,br,h1,h2,h3,h4,h5,h6')) block.after(' ')
  return wordingOf(copy)
}

export function elementToast(element: HTMLElement): Cleanup {
  const level = (): string =>
    levelOf(element.getAttribute('data-graft-toast') || 'info', 'data-graft-toast', element)
  level()
  const { style } = element
  const display = element.hasAttribute(SHOWN) ? '' : style.display
  let shown = element.hasAttribute(SHOWN) ? textOf(element) : ''

  function update(records: MutationRecord[] = []): void {
    const text = textOf(element)
    // A script that writes the same words again has a second message.
    const isNew =
      text !== shown ||
      records.some(
        ({ target, addedNodes }) =>
          target === element && addedNodes[0]?.textContent?.trim() === text,
      )
    if (text && isNew) addNotices([create('li', { 'data-level': level() }, text)], 'toasts')
    shown = text
    element.setAttribute(SHOWN, '')
    lend(element, { hidden: '' })
    // A class of the site's may give it a display.
    style.setProperty('display', 'none', 'important')
    observer.takeRecords()
  }

  const observer = new MutationObserver(update)
  observer.observe(element, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ['style', 'hidden'],
  })
  update()
  return () => {
    observer.disconnect()
    takeBack(element, 'hidden')
    style.setProperty('display', display)
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }
}
