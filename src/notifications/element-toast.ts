// `data-graft-toast`: a message that a site prints in its own way becomes a toast.
import { lend, takeBack } from '../dom/additions.ts'
import { create } from '../dom/elements.ts'
import type { Cleanup } from '../dom/listen.ts'
import { addNotices, wordingOf } from '../dom/notice-items.ts'
import { LOOSE } from '../dom/notices.ts'
import { ruledAttributes } from '../dom/ownership.ts'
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

/** A site keeps messages in its markup for later. One whose author wrote the attribute is meant now, hidden or not. */
export function elementToast(element: HTMLElement): Cleanup {
  const isByRule = ruledAttributes().get(element)?.has('data-graft-toast')
  if (!isByRule || element.hasAttribute(SHOWN) || element.checkVisibility?.() !== false)
    return toast(element)
  let stop: Cleanup | undefined
  const observer = new ResizeObserver(() => {
    if (!element.checkVisibility()) return
    observer.disconnect()
    stop = toast(element)
  })
  observer.observe(element)
  return () => {
    observer.disconnect()
    stop?.()
  }
}

function toast(element: HTMLElement): Cleanup {
  const level = (): string =>
    levelOf(element.getAttribute('data-graft-toast') || 'info', 'data-graft-toast', element)
  level()
  const { style } = element
  const display = element.hasAttribute(SHOWN) ? '' : style.display
  let shown = element.hasAttribute(SHOWN) ? textOf(element) : ''

  function update(records: MutationRecord[] = []): void {
    const text = textOf(element)
    // A script that writes the same words again has a second message. So has a morph, which takes the mark away.
    const isNew =
      text !== shown ||
      !element.hasAttribute(SHOWN) ||
      records.some(
        ({ target, addedNodes }) =>
          target === element && addedNodes[0]?.textContent?.trim() === text,
      )
    if (text && isNew)
      addNotices([create('li', { [LOOSE]: '', 'data-level': level() }, text)], 'toasts')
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
    attributeFilter: ['style', 'hidden', SHOWN],
  })
  update()
  return () => {
    observer.disconnect()
    takeBack(element, 'hidden')
    style.setProperty('display', display)
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }
}
