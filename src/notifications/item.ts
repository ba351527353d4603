import { lendAttribute } from '../dom/additions.ts'
import { announce } from '../dom/announce.ts'
import { all, type Cleanup } from '../dom/listen.ts'
import { demandElement } from '../dom/options.ts'
import { attachOnce, sharedByElement, sharedState } from '../dom/shared-state.ts'
import { whenShown } from '../dom/timing.ts'
import { activeIn, admit, ARRIVAL, PARKED } from './arrivals.ts'
import { scriptedItems } from './dismiss.ts'
import { keepFresh, millisecondsLeft } from './freshness.ts'
import { secondsOf, settingsOf, type NotificationsOptions } from './options.ts'
import { isSeenAgain } from './seen.ts'

export const attachedItems = /* @__PURE__ */ sharedByElement<Cleanup>('items')

/** Items that arrived in this page's life and have yet to be shown. */
const unseen = /* @__PURE__ */ sharedState('unseenItems', () => new WeakSet<Element>())

const texts = /* @__PURE__ */ sharedByElement<string>('itemTexts')

/** Takes in whatever a list has gained. `newest` counts as a fresh arrival, even if it was there. */
export function receive(list: Element, newest?: Element): void {
  newest?.removeAttribute(PARKED)
  for (const item of activeIn(list)) {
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

/** Of a flood, a screen reader says the first few in each second. The list has them all. */
const MOST_SPOKEN = 10
let spoken = { since: -Infinity, count: 0 }

function hasRoomToSpeak(): boolean {
  if (Math.abs(Date.now() - spoken.since) > 1000) spoken = { since: Date.now(), count: 0 }
  return ++spoken.count <= MOST_SPOKEN
}

export function attachItem(item: HTMLElement, list: Element): Cleanup {
  return attachOnce(attachedItems(), item, () => {
    if (unseen().delete(item)) {
      const text = item.textContent.trim()
      const isNews =
        !item.classList.contains('read') && (scriptedItems().has(item) || !isSeenAgain(text))
      millisecondsLeft().set(item, isNews ? secondsOf(item, list) * 1000 : 0)
      if (isNews && hasRoomToSpeak())
        whenShown(() => announce(text, item, item.dataset.level === 'error'))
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
