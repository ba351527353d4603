// `modal` is a common id. An element that another library runs, or that the page hides, is left alone.

/** How Bootstrap, Bulma, daisyUI, Foundation, UIkit, Alpine and most others mark theirs. */
const MARKS =
  '[popover],[x-show],[data-reveal],[uk-modal],:not(dialog):is([role$=dialog],[aria-modal],[aria-hidden])'
const PARTS = ':scope > :is(.modal-dialog,.modal-background,.modal-box)'
const OPENERS =
  '[commandfor=modal][command=show-modal],:is([data-bs-toggle=modal],[data-toggle=modal]):is([data-bs-target="#modal"],[data-target="#modal"],[href="#modal"])'

/** `data-keep` is the kit's own, and settles it. */
export function hasForeignMarks(element: Element): boolean {
  if (element.hasAttribute('data-keep')) return false
  const root = element.getRootNode() as ParentNode
  return element.matches(MARKS) || !!element.querySelector(PARTS) || !!root.querySelector(OPENERS)
}

/** Whether a style rule hides the element itself. A closed `<dialog>` and `hidden` are not that. */
export function isHiddenByStyle(element: HTMLElement): boolean {
  if (element.hidden || element.localName === 'dialog' || !element.parentElement) return false
  const { display, visibility, opacity, pointerEvents } = getComputedStyle(element)
  const isInvisible =
    visibility === 'hidden' && getComputedStyle(element.parentElement).visibility !== 'hidden'
  return display === 'none' || isInvisible || (opacity === '0' && pointerEvents === 'none')
}
