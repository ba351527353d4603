import { watchAssignments } from '../../control/text-box.ts'
import { all, type Cleanup } from '../../dom/listen.ts'
import { optionsOf } from './options.ts'

/** Calls back when a script selects an option in any of the three ways, none of which fires an event. */
export function watchSelection(
  select: HTMLSelectElement,
  onSelect: () => void,
): { coverOptions(): void; destroy: Cleanup } {
  const native = Object.getOwnPropertyDescriptor(HTMLOptionElement.prototype, 'selected')!
  const watched: PropertyDescriptor = {
    ...native,
    set(this: HTMLOptionElement, value) {
      const before = this.selected
      native.set!.call(this, value)
      if (this.selected !== before) onSelect()
    },
  }

  function coverOptions(): void {
    for (const option of optionsOf(select)) Object.defineProperty(option, 'selected', watched)
  }

  function uncoverOptions(): void {
    for (const option of optionsOf(select)) Reflect.deleteProperty(option, 'selected')
  }

  coverOptions()
  return {
    coverOptions,
    destroy: all(
      watchAssignments(select, onSelect),
      watchAssignments(select, onSelect, 'selectedIndex'),
      uncoverOptions,
    ),
  }
}
