// A page's rules for `select` do not reach the input that stands in for it. Their results are handed
// over as custom properties, which css/autocomplete.css uses, so that a rule for a class still wins.
import { create } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'

export const STAND_IN = 'graft-stand-in'
/** With no box, an element reports its sizes as they were written, and not in pixels. */
const MEASURED = 'graft-measured'

const PROPERTIES =
  `display width min-width max-width height min-height margin padding border-width border-style
border-color border-radius box-shadow color background-color background-image background-position
background-size font-family font-size font-weight line-height vertical-align`.split(/\s/)

/** Whether something beside the select draws its arrow, as Bulma's wrapper does. */
function hasArrowBeside(select: HTMLSelectElement, { appearance }: CSSStyleDeclaration): boolean {
  const wrapper = select.parentElement
  if (appearance !== 'none' || !wrapper) return false
  const { content, position } = getComputedStyle(wrapper, '::after')
  return (content !== 'none' && position === 'absolute') || !!wrapper.querySelector(':scope > svg')
}

/** A select like this one, but with one option. Restyling the real one takes as long as it has options. */
function insertProbe(select: HTMLSelectElement): HTMLSelectElement {
  const probe = select.cloneNode() as HTMLSelectElement
  probe.classList.remove(STAND_IN)
  probe.append(create('option', { selected: '' }, '.'))
  if (!select.validity.valid) probe.setCustomValidity('.')
  select.before(probe)
  return probe
}

export function copyLook(select: HTMLSelectElement, box: HTMLElement): void {
  const probe = insertProbe(select)
  const style = getComputedStyle(probe)
  const shown = style.display
  box.hidden = select.hidden || shown === 'none'
  // A hidden ancestor hides the box by itself, and may show it again unnoticed.
  const isInvisible =
    style.visibility === 'hidden' &&
    getComputedStyle(select.parentElement ?? select).visibility !== 'hidden'
  box.style.visibility = isInvisible ? 'hidden' : ''
  probe.classList.add(MEASURED)
  const values = PROPERTIES.map((name) =>
    name === 'display' ? shown : style.getPropertyValue(name),
  )
  const hasArrow = style.backgroundImage !== 'none' || hasArrowBeside(select, style)
  probe.remove()
  for (const [index, name] of PROPERTIES.entries())
    box.style.setProperty(`--graft-select-${name}`, values[index]!)
  box.toggleAttribute('data-graft-arrow', !hasArrow)
}

/** Calls back when the page's theme, its breakpoint or its stylesheets may have changed. */
export function onRestyle(action: () => void): Cleanup {
  const observer = new MutationObserver(action)
  for (const root of [document.documentElement, document.body])
    if (root) observer.observe(root, { attributes: true })
  const darkScheme = globalThis.matchMedia?.('(prefers-color-scheme: dark)')
  return all(
    darkScheme && listen(darkScheme, 'change', action),
    listen(window, 'resize', action),
    listen(window, 'load', action),
    () => observer.disconnect(),
  )
}
