// A text that names no record stops its form, also under `novalidate`. One that may yet name one holds it.
import type { Control } from '../control/control.ts'
import { controlsOf } from '../control/forms.ts'
import { addCheck, defer, hold, stopAction, type Release } from '../control/gate.ts'
import { submitImplicitly } from '../control/native-events.ts'
import { leadTo } from '../control/note.ts'
import { takeOver } from '../dom/after-listeners.ts'
import { waitingBoxes } from '../dom/layers.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import type { FormControl } from './parents.ts'

interface Guarded {
  /** The page's own element. */
  element: FormControl
  input: HTMLInputElement
  control: Control
  /** Takes what the text names, if the person is still in it. */
  settle?(): void
  /** Whether an answer has yet to say what the text stands for. */
  isAwaited(): boolean
  /** Whether there is a text that has to name a record, and names none. */
  isUnresolved(): boolean
}

export interface SubmitGuard {
  /** Lets a submit go on that has waited. It is checked again. */
  release(): void
  drop(): void
  destroy: Cleanup
}

type Guard = Guarded & { release?: Release }

const guards = new WeakMap<Element, Guard>()

function setRelease(guard: Guard, release: Release | undefined): void {
  guard.release = release
  if (release) waitingBoxes().add(guard.input)
  else waitingBoxes().delete(guard.input)
}

function checkTexts(event: SubmitEvent): void {
  const found = controlsOf(event.target as HTMLFormElement).flatMap((one) => guards.get(one) ?? [])
  for (const guard of found) guard.settle?.()
  if (event.submitter?.hasAttribute('formnovalidate')) return
  const checked = found.filter(({ element }) => element.willValidate)
  const awaited = checked.find((guard) => guard.isAwaited())
  if (awaited) {
    setRelease(awaited, hold(event))
    return
  }
  const flagged = checked.filter((guard) => guard.isUnresolved())
  if (!flagged[0]) return
  stopAction(event)
  for (const { control } of flagged) control.showProblem()
  leadTo(flagged[0].input, event)
}

export function guardSubmits(guarded: Guarded): SubmitGuard {
  const { element, input } = guarded
  const guard: Guard = { ...guarded }
  /** An answer can come between the two events of one Enter. */
  let isKeySpent = false

  /** Validation would refuse a form that waits before any `submit`. And a select's box is in no form. */
  function onKeyPress(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented) return
    const replay = (): void => submitImplicitly(element.form, input)
    if (isKeySpent) event.preventDefault()
    else if (guard.isAwaited()) {
      event.preventDefault()
      setRelease(guard, defer(event, { replay }))
    } else if (input !== element) takeOver(event, replay)
  }

  guards.set(element, guard)
  addCheck('lookUps', checkTexts)
  return {
    release() {
      const { release } = guard
      setRelease(guard, undefined)
      release?.()
    },
    drop() {
      setRelease(guard, undefined)
      isKeySpent = true
    },
    destroy: all(
      listen(input, 'keydown', () => (isKeySpent = false), true),
      listen(input, 'keypress', onKeyPress, true),
      () => guards.delete(element),
      () => setRelease(guard, undefined),
    ),
  }
}
