import { stopAction } from '../control/gate.ts'
import { afterListeners } from '../dom/after-listeners.ts'
import { announce } from '../dom/announce.ts'
import { hasFocusWithin } from '../dom/elements.ts'
import { overlaps, topModal } from '../dom/layers.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { DISMISS, itemsOf } from './arrivals.ts'
import { dismiss, trackFocusOrigin } from './dismiss.ts'
import { shownFormOf } from './likeness.ts'
import { hasOnlyToasts } from './options.ts'
import { onSwipe } from './swipe.ts'
import { buttonsOf, DISMISS_ALL } from './toggle-button.ts'
import { notificationWords } from './words.ts'

/** What does a job of its own inside an item. A nested list of notifications is among them. */
const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable],[tabindex],[role=button],[role=link],.graft-notifications'

export function readStateOf(item: Element): string {
  const name = item.classList.contains('read') ? 'notificationRead' : 'notificationUnread'
  return message(notificationWords, name, item)
}

/** Pointer and keyboard handling for a list and its buttons. */
export function handleInput(list: HTMLElement): Cleanup {
  const toggleList = (): boolean => !hasOnlyToasts(list) && list.classList.toggle('visible')
  let lastClicked: Element | undefined

  /** The second click of a double click lands on the toast that has slid under the pointer. */
  function ignoreSlipped(event: MouseEvent): void {
    const target = event.target as Element
    const item = [...list.children].find((one) => one.contains(target))
    const isFresh = event.detail < 2 || (event.detail > 2 && target.matches(`.${DISMISS}`))
    if (isFresh) lastClicked = item
    else if (item !== lastClicked) stopAction(event)
  }

  function onPageClick(event: MouseEvent): void {
    const path = event.composedPath().filter((node) => node instanceof Element)
    const button = path.find(
      (node) => node.matches('button') && node.getAttribute('aria-controls') === list.id,
    )
    const close = (): void => list.classList.remove('visible')
    const isOutside = !path.includes(list) && !path.includes(shownFormOf(list))
    if (button?.matches(`.${DISMISS_ALL}`)) itemsOf(list).forEach(dismiss)
    else if (button) toggleList()
    else if (event.target === list.closest('dialog:modal')) close()
    // Behind the page's listeners, since one of them may toggle the class itself.
    else if (isOutside && list.matches('.visible:not([data-notifications=inline])'))
      afterListeners(event, close)
  }

  function toggleRead(item: Element): void {
    item.classList.toggle('read')
    item.classList.remove('new')
    announce(readStateOf(item), item)
  }

  /** On a small screen, a toast can lie over a modal's buttons. Says whether there was such a one. */
  function clearToastsOverModal(): boolean {
    const modal = topModal()
    const toasts = [...list.querySelectorAll(':scope > .new')]
    const shown = shownFormOf(list)
    const isAbove = modal?.contains(shown) && getComputedStyle(list).position === 'fixed'
    if (!isAbove || !toasts.some((toast) => overlaps(toast, modal!))) return false
    if (hasFocusWithin(shown)) (modal as HTMLElement).focus()
    for (const toast of toasts) toast.classList.remove('new')
    return true
  }

  const root = list.getRootNode()
  return all(
    trackFocusOrigin(list),
    onSwipe(list, dismiss),
    listen(root instanceof ShadowRoot ? root : document, 'click', onPageClick, true),
    listen(list, 'click', ignoreSlipped, true),
    listen(list, 'click', (event) => {
      // The path, since a button in the item may just have removed itself.
      const path = event.composedPath() as Partial<Element>[]
      const inside = path.slice(0, path.indexOf(list))
      const item = inside.pop() as HTMLElement | undefined
      if (!item) toggleList()
      else if (inside.at(-1)?.classList?.contains(DISMISS)) dismiss(item)
      else if (!inside.some((node) => node.matches?.(INTERACTIVE))) toggleRead(item)
    }),
    listen(list, 'keydown', (event) => {
      const item = event.target as HTMLElement
      if (item.parentElement !== list || item.matches('a[href],button')) return
      if (event.key !== 'Enter' && event.key !== ' ') return
      event.preventDefault()
      toggleRead(item)
    }),
    // On the document, to come before the modal's listener on the window.
    listen(document, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
      if (!list.classList.contains('visible')) {
        if (clearToastsOverModal()) event.preventDefault()
        return
      }
      if (topModal()?.contains(shownFormOf(list)) === false) return
      const buttons = buttonsOf(list)
      const hasFocus = [list, ...buttons].some(hasFocusWithin)
      // An inline list covers nothing, so it is a layer only for someone who is in it.
      if (list.dataset.notifications === 'inline' && !hasFocus) return
      event.preventDefault()
      // A hidden button does not take focus.
      if (hasFocus) for (const button of buttons) button.focus()
      toggleList()
    }),
  )
}
