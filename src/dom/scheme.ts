import { setAttribute } from './elements.ts'

/** Whether a computed colour is nearer to white than to black. */
function isLight(colour: string): boolean {
  const [first = 0, second = 0, third = 0] = colour.match(/(?<![a-z\d])[\d.]+/g)?.map(Number) ?? []
  if (colour.startsWith('ok')) return first > 0.7
  if (colour.startsWith('l')) return first > 65
  const lightness = 0.3 * first + 0.59 * second + 0.11 * third
  return lightness > (colour.startsWith('rgb') ? 160 : 0.63)
}

/**
 * Many dark pages never set `color-scheme`. Their light text shows what they are, and would be lost
 * on the kit's light surfaces.
 */
export function matchScheme(part: Element, surroundings: Element | null = document.body): void {
  if (!surroundings) return
  const style = getComputedStyle(surroundings)
  // A page that has chosen one colour for the surface has chosen the others to go with it.
  const isAdaptive = style.getPropertyValue('--graft-surface').includes('light-dark')
  const isUndeclared = isAdaptive && !style.colorScheme?.includes('dark') && isLight(style.color)
  setAttribute(part, 'data-graft-dark', isUndeclared ? '' : null)
}
