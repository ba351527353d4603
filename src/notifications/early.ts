import { LISTS } from '../dom/notices.ts'

/** Most buttons with `aria-controls` are a page's own. */
export const controlsList = (button: Element): boolean =>
  !!document.getElementById(button.getAttribute('aria-controls')!)?.matches(LISTS)
