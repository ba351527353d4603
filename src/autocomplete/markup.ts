// A control that goes by its markup.
import type { FetchPart } from '../build/parts.ts'
import type { Cleanup } from '../dom/listen.ts'
import { handleFor, type Kinds } from './handle.ts'

/** With `fetchPart`, the page is on the loader: it has been drawn, and some kinds are still to come. */
export function autocompleteFromMarkup(
  control: HTMLSelectElement,
  kinds: Kinds,
  fetchPart?: FetchPart,
): Cleanup {
  if (!fetchPart) return handleFor(control, {}, kinds).destroy
  const askServer: Kinds['askServer'] = async (...request) => {
    await fetchPart('remote')
    if (!kinds.askServer) throw new Error('the code that asks the server could not be loaded')
    return kinds.askServer(...request)
  }
  // A copy is out of sight already, and its old box knows the room.
  const staleBox = control.nextElementSibling as HTMLElement
  const isCopy = !!staleBox?.hasAttribute('data-graft-combobox')
  const { offsetWidth = 0, offsetHeight = 0 } = isCopy ? {} : control
  // It inherits from the kinds, since the markup may come to ask for one that arrives later.
  const { destroy } = handleFor(control, {}, Object.assign(Object.create(kinds), { askServer }))
  if (isCopy) copyRoom(staleBox, control.nextElementSibling as HTMLElement)
  else if (control.localName === 'select' && offsetWidth)
    keepRoom(control, offsetWidth, offsetHeight)
  return destroy
}

function copyRoom(from: HTMLElement, to: HTMLElement): void {
  for (const name of ['width', 'max-width', 'height', 'min-height'])
    to.style.setProperty(name, from.style.getPropertyValue(name), 'important')
}

/** The page has been drawn with the select, so its box takes the same room where it would not by itself. */
function keepRoom(select: HTMLSelectElement, width: number, height: number): void {
  const box = select.nextElementSibling as HTMLElement
  const set = (name: string, value: string): void => box.style.setProperty(name, value, 'important')
  // A select that is narrow for want of options would leave no room to type in, and none has room for a button.
  const hasRoom = !select.multiple && select.length > 2 && !select.hasAttribute('data-clearable')
  if (hasRoom ? box.offsetWidth !== width : box.offsetWidth < width) {
    set('width', `${width}px`)
    set('max-width', '100%')
  }
  if (box.offsetHeight !== height) set(select.multiple ? 'min-height' : 'height', `${height}px`)
}
