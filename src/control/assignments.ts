// Hears a script's assignments to a control's `value` and its kin, which fire no event.
import type { Cleanup } from '../dom/listen.ts'
import { isTellingUserEvent, isUnderUserEvent, type Field } from './text-box.ts'

type Target = Field | HTMLSelectElement

/** Does what the assignment would have done, for other libraries' setters too. */
export type Assign = (value: unknown) => void
type Intercept = (value: unknown, assign: Assign) => void

/** An accessor, and whom it tells for each element. With nobody to tell, it passes the value on. */
interface Accessor {
  descriptor: PropertyDescriptor
  intercepts: WeakMap<Target, Intercept>
}

/** By property. An element with an accessor of its very own becomes slow to use, so most share these. */
const plainAccessors: Record<string, Accessor> = {}

/** `earlier` is an accessor that the element has already, such as React's. */
function createAccessor(property: string, earlier?: PropertyDescriptor): Accessor {
  const intercepts = new WeakMap<Target, Intercept>()
  const descriptor: PropertyDescriptor & ThisType<Target> = {
    configurable: true,
    get() {
      return Reflect.get(Object.getPrototypeOf(this), property, this)
    },
    set(value) {
      const assign: Assign = (given) => {
        if (earlier?.set) earlier.set.call(this, given)
        else Reflect.set(Object.getPrototypeOf(this), property, given, this)
      }
      // user-event types by assigning a `String` object, and sends its `input` event afterwards.
      const isTyped = value instanceof String && isUnderUserEvent(this as Field)
      const intercept = intercepts.get(this)
      if (intercept && !isTyped && !isTellingUserEvent) intercept(value, assign)
      else assign(value)
    },
  }
  return { descriptor, intercepts }
}

/** Has a script's assignments to `field.value` go through `intercept`. */
export function interceptAssignments(
  field: Target,
  intercept: Intercept,
  property = 'value',
): Cleanup {
  const earlier = Object.getOwnPropertyDescriptor(field, property)
  const { descriptor, intercepts } = earlier
    ? createAccessor(property, earlier)
    : (plainAccessors[property] ??= createAccessor(property))
  intercepts.set(field, intercept)
  Object.defineProperty(field, property, descriptor)
  return () => {
    if (intercepts.get(field) !== intercept) return
    intercepts.delete(field)
    // Another library may have wrapped this setter since, and then it has to stay.
    if (Object.getOwnPropertyDescriptor(field, property)?.set !== descriptor.set) return
    if (earlier) Object.defineProperty(field, property, earlier)
    else Reflect.deleteProperty(field, property)
  }
}

/** Calls back after a script assigns `field.value`. */
export function watchAssignments(
  field: Target,
  onAssign: (text: string) => void,
  property = 'value',
): Cleanup {
  function hear(value: unknown, assign: Assign): void {
    assign(value)
    onAssign(`${value ?? ''}`)
  }
  return interceptAssignments(field, hear, property)
}
