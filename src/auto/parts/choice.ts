import { handleFor, type Kinds } from '../../autocomplete/handle.ts'
import type { Cleanup } from '../../dom/listen.ts'
import type { ExportsOf } from '../fetch-part.ts'
import type { FetchPart } from '../keeper.ts'

/** Each is looked up when it is needed, since the markup may ask for another later. */
const kindsIn = (parts: ExportsOf, fetchPart: FetchPart): Kinds => ({
  forInput: (...given) => (parts.input as unknown as Kinds).forInput(...given),
  forSelect: (...given) => (parts.select as unknown as Kinds).forSelect(...given),
  forMultiple: (...given) => (parts.multiple as unknown as Kinds).forMultiple(...given),
  async askServer(...given) {
    await fetchPart('remote')
    if (!parts.remote) throw new Error('the code that asks the server could not be loaded')
    return (parts.remote as unknown as Kinds).askServer(...given)
  },
})

export function attach(
  control: HTMLSelectElement,
  parts: ExportsOf,
  fetchPart: FetchPart,
): Cleanup {
  const { offsetWidth, offsetHeight } = control
  const { destroy } = handleFor(control, {}, kindsIn(parts, fetchPart))
  if (control.localName === 'select' && offsetWidth) keepRoom(control, offsetWidth, offsetHeight)
  return destroy
}

/** The page has been drawn with the select, so its box takes the same room where it would not by itself. */
function keepRoom(select: HTMLSelectElement, width: number, height: number): void {
  const box = select.nextElementSibling as HTMLElement
  const set = (name: string, value: string): void => box.style.setProperty(name, value, 'important')
  // A select that is narrow for want of options would leave no room to type in.
  const hasRoom = !select.multiple && select.length > 2
  if (hasRoom ? box.offsetWidth !== width : box.offsetWidth < width) {
    set('width', `${width}px`)
    set('max-width', '100%')
  }
  if (box.offsetHeight !== height) set(select.multiple ? 'min-height' : 'height', `${height}px`)
}
