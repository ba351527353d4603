import { lendAttribute, undoCopy } from '../dom/additions.ts'
import { uniqueId } from '../dom/elements.ts'
import { all, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { isList, LOOSE } from '../dom/notices.ts'
import { demandElement } from '../dom/options.ts'
import { matchScheme } from '../dom/scheme.ts'
import { attachOnce, sharedByElement } from '../dom/shared-state.ts'
import { expectStyles } from '../dom/stylesheet.ts'
import {
  activeIn,
  isDropped,
  park,
  PARKED,
  REGION,
  restoreDropped,
  setDropped,
} from './arrivals.ts'
import { releaseFocus, removeDismissButton, renderDismissButton } from './dismiss.ts'
import { keepOffControls } from './dodge.ts'
import { handleInput, readStateOf } from './interaction.ts'
import { attachedItems, attachItem, receive } from './item.ts'
import { hasOnlyToasts, settingsOf, type NotificationsOptions } from './options.ts'
import { toggleButtonFor } from './toggle-button.ts'
import { createTray } from './tray.ts'
import { notificationWords } from './words.ts'

const attachedLists = /* @__PURE__ */ sharedByElement<Cleanup>('lists')
const refreshers = /* @__PURE__ */ sharedByElement<() => void>('listRefreshers')

/** Runs a list of notifications: its button, its clicks and keys, and its present and later items. */
export function notifications(list: HTMLElement, options?: NotificationsOptions): Cleanup {
  demandElement('notifications', list)
  settingsOf(list, options)
  const cleanup = attachOnce(attachedLists(), list, () => attachList(list))
  refreshers().get(list)!()
  return cleanup
}

/** The lists that only their id has claimed, and whose content may yet show them to be something else. */
const presumed = new WeakSet<Element>()

/** Runs an element that markup has named as a list, if it is one. */
export function listFromMarkup(element: HTMLElement): Cleanup | undefined {
  const isRunning = attachedLists().has(element)
  // A copy of a list is one, whatever its items hold.
  if (!isRunning && !element.matches('.graft-notifications') && !isList(element)) return undefined
  if (!isRunning && !element.matches('ol,ul')) presumed.add(element)
  return notifications(element)
}

/** Tells a list when one of the page's own buttons for it comes or goes. */
export function listButton(button: Element): Cleanup {
  const id = button.getAttribute('aria-controls')!
  const root = button.getRootNode() as Document
  function refresh(): void {
    const list = root.getElementById?.(id) as Element
    if (attachedLists().has(list)) refreshers().get(list)!()
  }
  refresh()
  return refresh
}

function attachList(list: HTMLElement): Cleanup {
  undoCopy(list)
  const restoreId = lendAttribute(list, 'id', uniqueId())
  expectStyles(list)
  const button = toggleButtonFor(list)
  const tray = createTray(list, button.element)
  const dodge = keepOffControls(button.element, list)
  const observer = new MutationObserver(refresh)
  const items = new Set<HTMLElement>()
  for (const item of list.children) item.removeAttribute(PARKED)

  function release(isGone: (item: HTMLElement) => boolean): void {
    for (const item of items) {
      if (!isGone(item)) continue
      items.delete(item)
      attachedItems().get(item)?.()
      item.removeAttribute('aria-description')
      removeDismissButton(item)
    }
  }

  function renderItems(): void {
    receive(list)
    for (const item of activeIn(list).filter((one) => !isDropped(one))) {
      items.add(item)
      attachItem(item, list)
      item.setAttribute('aria-description', readStateOf(item))
      renderDismissButton(item, list)
      if (item.matches('.new')) continue
      item.removeAttribute(LOOSE)
      if (hasOnlyToasts(list)) {
        releaseFocus(item)
        setDropped(item, true)
      }
    }
    if (park(list, settingsOf(list).limit)) renderItems()
  }

  function refresh(records = observer.takeRecords()): void {
    if (presumed.has(list) && !isList(list)) return attachedLists().get(list)?.()
    // Each time, since htmx puts the server's classes back after a swap.
    list.classList.toggle('graft-notifications', true)
    for (const { target } of records)
      (target instanceof Element ? target : target.parentElement)
        ?.closest(`[${PARKED}]`)
        ?.removeAttribute(PARKED)
    renderItems()
    release((item) => item.parentElement !== list || isDropped(item))
    const name = message(notificationWords, 'notificationsLabel', list)
    list.closest(`.${REGION}`)?.setAttribute('aria-label', name)
    button.render()
    tray.settle()
    dodge.check()
    for (const part of [list, button.element]) matchScheme(part)
    observer.takeRecords()
  }

  refreshers().set(list, refresh)
  // The classes are the state, and the page may change them too.
  observer.observe(list, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ['class', 'data-dismissible', 'data-notifications'],
  })
  observer.observe(document, { subtree: true, attributeFilter: ['lang'] })

  return all(handleInput(list), () => {
    observer.disconnect()
    release(() => true)
    restoreDropped(list)
    tray.destroy()
    dodge.destroy()
    list.removeAttribute('data-graft-dark')
    button.remove()
    list.classList.remove('graft-notifications')
    restoreId?.()
  })
}
