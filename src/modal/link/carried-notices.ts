// `fetch` follows a redirect by itself, and so uses up the destination's one-time messages. They are
// carried to the page that the visitor then loads.
import { afterStartUp } from '../../build/start-up.ts'
import { addNotices, noticesIn, wordingOf } from '../../dom/notice-items.ts'
import { LOOSE } from '../../dom/notices.ts'
import { isOwned } from '../../dom/ownership.ts'
import { parseHtml } from '../../dom/read-html.ts'

const NOTICES_KEY = 'graft-notices'
/** If the visit never happens, its messages must not turn up on some later page. */
const KEEP_MS = 60_000

export function carryNotices(items: Element[]): void {
  if (!items.length) return
  const markup = items.map(({ outerHTML }) => outerHTML).join('')
  try {
    sessionStorage.setItem(NOTICES_KEY, JSON.stringify({ markup, until: Date.now() + KEEP_MS }))
  } catch {
    // Storage is blocked or full. The visit matters more than its messages.
  }
}

export function hasCarriedNotices(): boolean {
  try {
    return !!sessionStorage.getItem(NOTICES_KEY)
  } catch {
    // Storage is blocked, so no page can have left anything there.
    return false
  }
}

/** A site whose messages are in no list gets no bell for them. */
const add = (items: Element[]): void =>
  addNotices(items, items.every((item) => item.hasAttribute(LOOSE)) ? 'toasts' : '')

function takeCarried(): { markup?: string; until?: number } {
  try {
    const stored = sessionStorage.getItem(NOTICES_KEY)
    sessionStorage.removeItem(NOTICES_KEY)
    return JSON.parse(stored ?? '{}')
  } catch {
    return {}
  }
}

/** Shows those that the server has not written into this page again. */
function showCarried(): void {
  const { markup, until = 0 } = takeCarried()
  if (!markup || until < Date.now()) return
  const present = new Set(noticesIn(document).map(wordingOf))
  const items = [...parseHtml(`<body>${markup}`).body.children]
  const words = document.body.innerText?.replace(/\s+/g, ' ') ?? ''
  // A message that was in no list may be anywhere in the page if it has come again.
  const isThere = (item: Element): boolean =>
    present.has(wordingOf(item)) || (item.hasAttribute(LOOSE) && words.includes(wordingOf(item)))
  add(items.filter((item) => !isThere(item)))
}

export const showCarriedNotices = (): void => afterStartUp(showCarried)

/** Shows the messages of an answer on this page. One that is repeated replaces its earlier self. */
export function showNotices(items: Element[]): void {
  const unread = items.filter((item) => !item.classList.contains('read'))
  const wordings = new Set(unread.map(wordingOf))
  for (const earlier of noticesIn(document)) {
    const isRemovable = !earlier.closest('.graft-modal-remote') && !isOwned(earlier)
    if (wordings.has(wordingOf(earlier)) && isRemovable) earlier.remove()
  }
  add(unread)
}
