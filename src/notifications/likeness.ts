// A list that must stay where it is shows in a modal as a copy, which passes its clicks and keys on.

import { keepInCopies } from '../dom/additions.ts'
import { onSwipe } from './swipe.ts'

const likenesses = new WeakMap<Element, { copy: HTMLElement; markup: string }>()
const copies = new WeakMap<Element, Element>()

/** A list or an item as the person sees it: its copy, if a modal holds one. */
export function shownFormOf(original: Element): Element {
  const copy = copies.get(original)
  return copy?.isConnected ? copy : original
}

const partsOf = (element: Element): HTMLElement[] =>
  [element, ...element.querySelectorAll('*')] as HTMLElement[]

function copyOf(list: Element): HTMLElement {
  const copy = list.cloneNode(true) as HTMLElement
  const originals = partsOf(list)
  const parts = partsOf(copy)
  // No behaviour may take the copy for a list of its own.
  copy.setAttribute('data-graft-ignore', '')
  for (const name of ['data-notifications', 'inert']) copy.removeAttribute(name)
  for (const [index, part] of parts.entries()) {
    part.removeAttribute('id')
    keepInCopies(part)
    copies.set(originals[index]!, part)
  }
  const originalOf = (part: unknown): HTMLElement | undefined =>
    originals[parts.indexOf(part as HTMLElement)]

  function passOn(event: Event): void {
    event.preventDefault()
    event.stopPropagation()
    originalOf(event.target)?.dispatchEvent(new MouseEvent('click', event))
  }

  copy.addEventListener('click', passOn)
  copy.addEventListener('keydown', (event) => {
    const isOnItem = (event.target as Element).parentElement === copy
    if (isOnItem && ['Enter', ' '].includes(event.key)) passOn(event)
  })
  // The original's timer has to stop while the copy has focus.
  copy.addEventListener('focusin', ({ target }) =>
    originalOf(target)?.dispatchEvent(new FocusEvent('focusin', { bubbles: true })),
  )
  // A click on a toast marks it as read, just as dismissing it does.
  onSwipe(copy, (item) => originalOf(item)?.click())
  return copy
}

/** Makes `holder` show the list as it is now. */
export function showLikeness(list: Element, holder: Element): void {
  const earlier = likenesses.get(list)
  if (earlier?.copy.parentNode === holder && earlier.markup === list.outerHTML) return
  const { activeElement } = holder.getRootNode() as Document
  const focused = earlier ? partsOf(earlier.copy).indexOf(activeElement as HTMLElement) : -1
  const copy = copyOf(list)
  likenesses.set(list, { copy, markup: list.outerHTML })
  holder.replaceChildren(copy)
  partsOf(copy)[focused]?.focus()
}
