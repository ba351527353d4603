import { handleFor, type Kinds } from '../../autocomplete/handle.ts'
import type { Cleanup } from '../../dom/listen.ts'

export function attachChoice(control: HTMLSelectElement, kinds: Kinds): Cleanup {
  const { offsetWidth, offsetHeight } = control
  const { destroy } = handleFor(control, {}, kinds)
  if (control.localName === 'select' && offsetWidth) keepRoom(control, offsetWidth, offsetHeight)
  return destroy
}

/** The page has been drawn with the select, so its box takes that room wherever no style sizes it. */
function keepRoom(select: HTMLSelectElement, width: number, height: number): void {
  const { style } = select.nextElementSibling as HTMLElement
  const isAuto = (size: string): boolean =>
    style.getPropertyValue(`--graft-select-${size}`) === 'auto'
  // A select that is narrow for want of options would leave no room to type in.
  const hasRoom = !select.multiple && select.length > 2
  if (isAuto('width')) style[hasRoom ? 'width' : 'minWidth'] = `${width}px`
  if (select.multiple) style.setProperty('min-height', `${height}px`, 'important')
  else if (isAuto('height')) style.height = `${height}px`
}
