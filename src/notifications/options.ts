import { report } from '../build/report.ts'
import { elementError, numberOption, type NumberRule } from '../dom/options.ts'
import { sharedByElement } from '../dom/shared-state.ts'

export interface NotificationsOptions {
  /** How many items the list keeps. `data-limit` overrides it. @default 5 */
  limit?: number
  /** How long an item stays `new`. `data-new-seconds` overrides it. @default 7 */
  newSeconds?: number
}

const LIMIT: NumberRule = {
  name: 'limit',
  attribute: 'data-limit',
  accepted: 'a whole number, 1 or more',
  accepts: (count) => count >= 1 && count % 1 === 0,
}

const NEW_SECONDS: NumberRule = {
  name: 'newSeconds',
  attribute: 'data-new-seconds',
  accepted: 'a number from 0 to 86400',
  accepts: (seconds) => seconds >= 0 && seconds <= 86_400,
}

const fromScript = /* @__PURE__ */ sharedByElement<NotificationsOptions>('listOptions')

/** A list's settings. Options that script gives stay with the list, for its later items. */
export function settingsOf(
  list: Element,
  options?: NotificationsOptions,
): Required<NotificationsOptions> {
  const given = { ...fromScript().get(list), ...options }
  const settings = {
    limit: numberOption('notifications', list, LIMIT, given.limit ?? 5),
    newSeconds: numberOption('notifications', list, NEW_SECONDS, given.newSeconds ?? 7),
  }
  fromScript().set(list, given)
  return settings
}

export const ITEM_SECONDS = `${NEW_SECONDS.accepted}, or Infinity`

export const isSeconds = (value: unknown): boolean =>
  typeof value === 'number' && (value === Infinity || NEW_SECONDS.accepts(value))

/** Such a list has no bell, and keeps nothing that has had its time. */
export const hasOnlyToasts = (list: Element): boolean =>
  list.getAttribute('data-notifications') === 'toasts'

const ERROR = '[data-level=error],:is([class*=error],[class*=danger]):not([data-level])'

/** How long an item is a toast. A bad value is reported, and must not cost the list its other items. */
export function secondsOf(item: Element, list: Element): number {
  const given = item.getAttribute(NEW_SECONDS.attribute)
  const seconds = Number(given?.trim() || NaN)
  if (isSeconds(seconds)) return seconds
  if (given !== null)
    report(
      elementError(
        'notifications',
        `data-new-seconds accepts ${ITEM_SECONDS}, not "${given}"`,
        item,
      ),
    )
  return hasOnlyToasts(list) && item.matches(ERROR) ? Infinity : settingsOf(list).newSeconds
}
