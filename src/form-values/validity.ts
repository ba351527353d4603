import { isCarrier } from '../control/forms.ts'
import { keysOf } from '../formats/nesting.ts'
import type { Issue } from './schema.ts'

/** The message that a schema last put on a control. Any other belongs to someone else. */
const complaints = new WeakMap<Element, string>()

/** The control that can be invalid for this one. A carrier has it, or its stand-in, just before. */
function validatedFor(control: HTMLInputElement): HTMLInputElement | undefined {
  if (!isCarrier(control)) return control.willValidate ? control : undefined
  let before = control.previousElementSibling
  while (isCarrier(before)) before = before!.previousElementSibling
  return [before, before?.previousElementSibling].find(
    (one) => (one as HTMLInputElement)?.willValidate,
  ) as HTMLInputElement
}

/** Transforms take levels away, so a path need only appear in order among a name's keys. */
function controlFor(
  controls: HTMLInputElement[],
  { path = [] }: Issue,
  value: unknown,
): HTMLInputElement {
  const wanted = [path].flat().map((step) => String(typeof step === 'object' ? step.key : step))
  const wrong = wanted.reduce((part, key) => Object(part)[key], value)
  const counts = new Map<string, number>()
  let best = controls[0]!
  let bestScore = 0
  for (const control of controls) {
    const turn = counts.get(control.name) ?? 0
    if (control.checked || !/checkbox|radio/.test(control.type)) counts.set(control.name, turn + 1)
    let found = 0
    for (const key of keysOf(control.name).slice(1))
      if ((key || `${turn}`) === wanted[found]) found++
    const score = 2 * found + +(control.value === wrong)
    if (score > bestScore) [best, bestScore] = [control, score]
  }
  return best
}

/** Puts a field's issues on its controls as native validity, and takes the old ones off. */
export function markIssues(
  controls: HTMLInputElement[],
  issues: readonly Issue[],
  value: unknown,
): void {
  const usable = controls.filter(validatedFor)
  const messages = new Map<Element | undefined, string>()
  for (const issue of usable[0] ? issues.toReversed() : []) {
    messages.set(validatedFor(controlFor(usable, issue, value)), issue.message)
  }
  for (const control of usable.map(validatedFor) as HTMLInputElement[]) {
    const text = messages.get(control) ?? ''
    const { customError } = control.validity
    if (customError ? control.validationMessage !== complaints.get(control) : !text) continue
    control.setCustomValidity(text)
    complaints.set(control, control.validationMessage)
  }
}
