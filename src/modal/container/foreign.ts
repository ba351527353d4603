// `modal` is a common id. An element that another library runs, or that the page hides, is left alone.
import { create } from '../../dom/elements.ts'
import { ANY_DIALOG, isInPlace } from '../../dom/layers.ts'

const NO_CONTAINERS = 'a,button,input,select,textarea,label,img,iframe,template,h1,h2,h3,h4,h5,h6'
/** How Bootstrap, Bulma, daisyUI, Foundation, UIkit, Alpine and most others mark theirs. */
const MARKS = '[popover],[x-show],[data-reveal],[uk-modal],[aria-hidden]:not(dialog)'
const PARTS = ':scope > :is(.modal-dialog,.modal-background,.modal-box)'
const OPENERS =
  '[commandfor=modal][command=show-modal],:is([data-bs-toggle=modal],[data-toggle=modal]):is([data-bs-target="#modal"],[data-target="#modal"],[href="#modal"])'
const OPENING_SCRIPT = /(?<![\w-])modal\W.*showModal/
const DIALOG_ROLES = ':is([role$=dialog],[aria-modal]):not(dialog)'

/** Whether the page's styles lift an element, or a parent up to `outer`, out of the flow. */
function isLifted(element: Element, outer: Element): boolean {
  if (/fixed|absolute/.test(getComputedStyle(element).position)) return true
  return element !== outer && isLifted(element.parentElement!, outer)
}

/** Whether it is a dialog that the page draws, or only the root that one is rendered into. */
function holdsOwnDialog(element: Element): boolean {
  const inner = element.matches(DIALOG_ROLES)
    ? element
    : element.querySelector(`dialog,${DIALOG_ROLES}`)
  const text = inner?.textContent.trim()
  if (!inner || !text || text !== element.textContent.trim()) return false
  return inner.localName === 'dialog' || isLifted(inner, element)
}

function hasForeignOpener(element: Element): boolean {
  const root = element.getRootNode() as ParentNode
  const opens = (button: Element): boolean => OPENING_SCRIPT.test(button.getAttribute('onclick')!)
  return !!root.querySelector(OPENERS) || [...root.querySelectorAll('[onclick]')].some(opens)
}

/** `data-keep` is the kit's own, and settles it. */
export function hasForeignMarks(element: Element): boolean {
  if (element.hasAttribute('data-keep')) return false
  // By now it has the kit's own marks.
  if (isInPlace(element)) return false
  return (
    element.matches(`${NO_CONTAINERS},${MARKS}`) ||
    !!element.querySelector(PARTS) ||
    holdsOwnDialog(element) ||
    hasForeignOpener(element)
  )
}

function isUnseen(element: Element): boolean {
  const { display, visibility, opacity, pointerEvents } = getComputedStyle(element)
  const isInvisible =
    visibility === 'hidden' &&
    getComputedStyle(element.parentElement ?? document.body).visibility !== 'hidden'
  return display === 'none' || isInvisible || (opacity === '0' && pointerEvents === 'none')
}

/** A page may hide its `#modal` only until the kit has put a dialog around it. A copy shows that. */
function isShownInDialog(element: HTMLElement): boolean {
  if (element.localName.includes('-')) return false
  const copy = element.cloneNode() as HTMLElement
  copy.append(create('p'))
  const dialog = create('dialog', { class: 'graft-modal', open: '' }, copy)
  element.after(dialog)
  const isShown = !isUnseen(copy)
  dialog.remove()
  return isShown
}

/** Whether it is shrunk to nothing or parked outside the window, to be brought in by a transition. */
function isParked(element: Element): boolean {
  const { position, transform, translate, scale } = getComputedStyle(element)
  const isTransformed = [transform, translate, scale].some((value) => value && value !== 'none')
  const [box] = element.getClientRects()
  if (!box || element.getAnimations().length) return false
  if (isTransformed && !(box.width && box.height)) return true
  if (position === 'absolute') return box.right + scrollX < 0 || box.bottom + scrollY < 0
  const isOutside =
    box.right <= 0 ||
    box.bottom <= 0 ||
    box.left >= document.documentElement.clientWidth ||
    box.top >= innerHeight
  return position === 'fixed' && isOutside
}

/** Whether a style rule hides the element itself. A closed `<dialog>` and `hidden` are not that. */
export function isHiddenByStyle(element: HTMLElement, isFilled: boolean): boolean {
  if (element.matches(`[hidden],${ANY_DIALOG}`) || !element.parentNode) return false
  if (!isFilled) return isUnseen(element)
  return isUnseen(element) ? !isShownInDialog(element) : isParked(element)
}
