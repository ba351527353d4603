import { matches } from './needs.ts'

/** What a part's styles would change about the layout, and so is changed before the page is drawn. */
const RESERVATIONS = [
  [
    ':is(ol,ul):is(#notifications,[data-notifications]):not([data-notifications=inline])',
    'display',
    'none',
  ],
  ['[data-editable]', 'min-height', '1lh'],
] as const

/** Gives an element the room that it will have once its styles are here. Returns the undoing. */
export function reservePlace(element: Element): () => void {
  const [, property, value] = RESERVATIONS.find(([selector]) => matches(element, selector)) ?? []
  const { style } = element as HTMLElement
  if (!property || style.getPropertyValue(property)) return () => {}
  style.setProperty(property, value!)
  return () => style.removeProperty(property)
}
