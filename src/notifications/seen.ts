// After Back, a page comes from a cache with the flash message that it had, and no sign that it was shown.
import { navigationEntry } from '../build/start-up.ts'
import { sharedState } from '../dom/shared-state.ts'

const KEY = 'graft-seen-notices'
const MOST_KEPT = 50

/** How long after Back a page may still be putting itself together. */
const SETTLING_MS = 2000

/** When the person went through the history, if they have done nothing since. */
const visit = /* @__PURE__ */ sharedState('noticeVisit', () => {
  const state = {
    returnedAt: navigationEntry()?.type === 'back_forward' ? performance.now() : -Infinity,
  }
  for (const type of ['popstate', 'pointerdown', 'keydown', 'submit'])
    addEventListener(
      type,
      () => (state.returnedAt = type === 'popstate' ? performance.now() : -Infinity),
      true,
    )
  return state
})

/** The words themselves are not stored, since they may be private. */
function digestOf(text: string): number {
  let digest = 0
  for (const sign of text) digest = (Math.imul(digest, 31) + sign.codePointAt(0)!) | 0
  return digest
}

/** Notes a server's message, and says whether it has only come back with its page. */
export function isSeenAgain(text: string): boolean {
  const isReturn = performance.now() < visit().returnedAt + SETTLING_MS
  const digest = `${digestOf(text)}`
  try {
    const seen = sessionStorage.getItem(KEY)?.split(' ') ?? []
    if (seen.includes(digest)) return isReturn
    sessionStorage.setItem(KEY, [digest, ...seen].slice(0, MOST_KEPT).join(' '))
  } catch {
    // Storage is blocked. A message too many is better than one too few.
  }
  return false
}
