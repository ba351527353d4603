// `data-picker`. Only an input of the native type has the browser's picker, so one is added while it is open.
// The icon is the field's background, since a button beside it would move the page and join its form.
import type { Field } from '../../control/text-box.ts'
import { lend, takeBack, transient } from '../../dom/additions.ts'
import { create, isFocused, NO_FORM } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { limitsToday } from '../../formats/today.ts'

/** css/picker.css draws the icon within this many ems of the right edge. A field's text always runs to the right. */
const ICON_EMS = 2.25

interface PickerOptions {
  type: 'date' | 'time'
  min?: string
  max?: string
}

function isOnIcon(field: Field, { clientX }: MouseEvent): boolean {
  const { right } = field.getBoundingClientRect()
  const room = ICON_EMS * parseFloat(getComputedStyle(field).fontSize)
  return clientX > right - room
}

export function offerPicker(
  field: Field,
  { type, ...range }: PickerOptions,
  take: (plain: string) => void,
): Cleanup {
  const attributes = {
    type,
    form: NO_FORM,
    tabindex: '-1',
    'aria-hidden': 'true',
    class: 'graft-picker',
  }
  const native = transient(create('input', attributes))

  function showPicker(): void {
    if (!field.matches(':read-write')) return
    const { min = '', max = '' } = limitsToday(range)
    Object.assign(native, { min, max, value: field.value })
    field.parentNode!.append(native)
    // The browser opens its picker beside this input, which has the field's place.
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = field
    const place = { left: offsetLeft, top: offsetTop, width: offsetWidth, height: offsetHeight }
    for (const [name, pixels] of Object.entries(place))
      native.style.setProperty(name, `${pixels}px`, 'important')
    native.showPicker()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || !event.altKey || event.defaultPrevented) return
    event.preventDefault()
    showPicker()
  }

  function onPicked(event: Event): void {
    // The form hears only of the field.
    event.stopPropagation()
    if (native.value !== field.value) take(native.value)
  }

  lend(field, { 'data-graft-picker': type, 'aria-keyshortcuts': 'Alt+ArrowDown' })
  Object.defineProperty(field, 'showPicker', { value: showPicker, configurable: true })
  return all(
    listen(field, 'keydown', onKeyDown),
    listen(field, 'click', (event) => event.detail && isOnIcon(field, event) && showPicker()),
    // A picker in a window of its own leaves the focus in the field.
    listen(field, 'blur', () => isFocused(field) || native.remove()),
    listen(native, 'input', onPicked),
    listen(native, 'change', onPicked),
    () => {
      native.remove()
      Reflect.deleteProperty(field, 'showPicker')
      takeBack(field, 'data-graft-picker', 'aria-keyshortcuts')
    },
  )
}
