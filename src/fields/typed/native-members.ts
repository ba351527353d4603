// The members of a native number, date or time input that a text box lacks. All fields share the
// descriptors, since accessors of one's own are slow to make.
import type { Field } from '../../control/text-box.ts'
import { isLent } from '../../dom/additions.ts'
import { listening } from '../engine/events.ts'
import type { FieldState } from '../engine/state.ts'
import { twinOf } from './native-twin.ts'
import { plainOfText, textForPlain } from './plain.ts'

type Member = PropertyDescriptor & ThisType<Field>

function twinFor(field: Field): HTMLInputElement {
  const { value } = field
  const { state } = listening.get(field)!
  const isRead = !state.isTouched || state.verdict.isRead
  // An untouched field gives what was written, which may be in the page's notation.
  const plain =
    textForPlain(state, value) === undefined ? plainOfText(state, state.draft.text) : value
  const type = state.pipeline.format!.nativeType ?? 'text'
  return twinOf(field, type, (isRead && plain) || '', field.defaultValue)
}

function changeAsTwin(field: Field, change: (twin: HTMLInputElement) => void): void {
  const twin = twinFor(field)
  change(twin)
  field.value = twin.value
}

const accessor = (name: 'valueAsNumber' | 'valueAsDate'): Member => ({
  configurable: true,
  get() {
    return twinFor(this)[name]
  },
  set(value) {
    changeAsTwin(this, (twin) => (twin[name] = value))
  },
})

const method = (name: 'stepUp' | 'stepDown'): Member => ({
  configurable: true,
  value(count?: number) {
    changeAsTwin(this, (twin) => twin[name](count))
  },
})

const MEMBERS = {
  valueAsNumber: /* @__PURE__ */ accessor('valueAsNumber'),
  valueAsDate: /* @__PURE__ */ accessor('valueAsDate'),
  stepUp: /* @__PURE__ */ method('stepUp'),
  stepDown: /* @__PURE__ */ method('stepDown'),
}

const KEEPING_PROBLEM: Member = {
  configurable: true,
  value(text: string) {
    const problem = text || (listening.get(this)?.state.control.problem ?? '')
    Object.getPrototypeOf(this).setCustomValidity.call(this, problem)
  },
}

export function addMembers({ field, pipeline }: FieldState): void {
  const { nativeType } = pipeline.format!
  // Most amounts never were native inputs, and each member costs a table of them time.
  if (nativeType === 'number' && !isLent(field, 'type'))
    Object.defineProperty(field, 'valueAsNumber', MEMBERS.valueAsNumber)
  else if (nativeType) Object.defineProperties(field, MEMBERS)
}

/** A page that clears its own complaint does not clear the field's, just as it could not a native one. */
export function keepProblem({ field, control }: FieldState): void {
  if (control.problem) Object.defineProperty(field, 'setCustomValidity', KEEPING_PROBLEM)
}

export function removeMembers(field: Field): void {
  for (const name of [...Object.keys(MEMBERS), 'setCustomValidity'])
    Reflect.deleteProperty(field, name)
}
