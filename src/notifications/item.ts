import { lendAttribute } from '../dom/additions.ts'
import { announce } from '../dom/announce.ts'
import { all, type Cleanup } from '../dom/listen.ts'
import { demandElement } from '../dom/options.ts'
import { attachOnce, sharedByElement, sharedState } from '../dom/shared-state.ts'
import { whenShown } from '../dom/timing.ts'
import { admit, ARRIVAL } from './arrivals.ts'
import { keepFresh, millisecondsLeft } from './freshness.ts'
import { settingsOf, type NotificationsOptions } from './options.ts'

export const attachedItems = /* @__PURE__ */ sharedByElement<Cleanup>('items')

/** Items that arrived in this page's life and have yet to be shown. */
const unseen = /* @__PURE__ */ sharedState('unseenItems', () => new WeakSet<Element>())

const texts = /* @__PURE__ */ sharedByElement<string>('itemTexts')

/** Takes in whatever a list has gained. `newest` counts as a fresh arrival, even if it was there. */
export function receive(list: Element, newest?: Element): void {
  for (const item of list.children) {
    const text = item.textContent.trim()
    // A morph strips the attribute, and may put a new message into the same element.
    const isKnown = item.hasAttribute(ARRIVAL) || texts().get(item) === text
    texts().set(item, text)
    if (isKnown && item !== newest) continue
    attachedItems().get(item)?.()
    unseen().add(item)
  }
  admit(list, settingsOf(list).limit, newest)
}

export function attachItem(item: HTMLElement, list: Element): Cleanup {
  return attachOnce(attachedItems(), item, () => {
    if (unseen().delete(item)) {
      const isUnread = !item.classList.contains('read')
      millisecondsLeft().set(item, isUnread ? settingsOf(list).newSeconds * 1000 : 0)
      if (isUnread)
        whenShown(() => announce(item.textContent.trim(), item, item.dataset.level === 'error'))
    }
    return all(lendAttribute(item, 'tabindex', '0'), keepFresh(item))
  })
}

/** Takes one item in: removes it if it is empty, drops the oldest, and marks it `new` for a while. */
export function notification(item: HTMLElement, options?: NotificationsOptions): Cleanup {
  demandElement('notifications', item)
  const list = item.parentElement
  if (!list) return all()
  settingsOf(list, options)
  receive(list, item.hasAttribute(ARRIVAL) ? undefined : item)
  return item.parentElement ? attachItem(item, list) : all()
}
