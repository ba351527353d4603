import { transient } from './additions.ts'
import { create } from './elements.ts'
import { GUEST, topModal } from './layers.ts'
import { localeOf } from './messages.ts'

const SETTLE_MS = 100
const LINGER_MS = 5000

/** Has screen readers speak a text in the language of the element that it is about, without moving focus. */
export function announce(text: string, about: Element, isUrgent = false): void {
  const role = isUrgent ? 'alert' : 'status'
  const lang = localeOf(about)
  const region = transient(create('div', { role, lang, class: 'graft-announcer', [GUEST]: '' }))
  // A region outside the top modal is inert, and the caller may be about to open or close one. By then, a
  // test runner may have taken its document away.
  setTimeout(() => globalThis.document && (topModal() ?? document.body).append(region), SETTLE_MS)
  // Screen readers speak changes to a region that they already know, not a region that arrives full.
  setTimeout(() => region.append(text), 2 * SETTLE_MS)
  setTimeout(() => region.remove(), LINGER_MS)
}
