import { report } from '../build/report.ts'
import { controlsOf } from '../control/forms.ts'
import { elementError } from '../dom/options.ts'
import { keysOf, nestFormState } from '../formats/nesting.ts'
import { entriesOf } from './form-state.ts'
import { misspellingIn } from './misspelling.ts'
import { issuesOf, type Issue, type Schema } from './schema.ts'
import { applyTransforms, type ValueTransforms } from './transforms.ts'
import { markIssues } from './validity.ts'

export interface FieldConfig {
  /** `data-value-transforms` on the field's wrapper overrides it. */
  transforms?: ValueTransforms
  /** Checks the value after its transforms. */
  schema?: Schema
  /** The third argument of each transform. @default this object */
  fieldData?: unknown
  [more: string]: unknown
}

export type FormConfig = Record<string, FieldConfig>
export type FormValues = Record<string, unknown>

const ATTRIBUTE = 'data-value-transforms'

/** The latest check of each field, by its first control, so that a slow one cannot undo a later one. */
const checks = new WeakMap<Element, unknown>()
/** The configuration that alone may take a field's issues back without checking it. Without one, any may. */
const owners = new WeakMap<Element, FormConfig | undefined>()
const warned = new WeakSet<object>()

/** Gives each top-level field after its transforms, and puts schemas' errors on the controls. */
export const formValues = (form: HTMLFormElement, config: FormConfig = {}): FormValues =>
  readValues(form, config, true)

/** Unless `isStrict`, a value that a person has yet to mend is `null`, and not an error. */
export function readValues(
  form: HTMLFormElement,
  config: FormConfig,
  isStrict: boolean,
): FormValues {
  const entries = entriesOf(form).map(
    ([name, value, isList]) =>
      [isList && !name.endsWith('[]') ? `${name}[]` : name, value] as const,
  )
  const values = new Map<string, unknown>(Object.entries(nestFormState(entries)))
  const taken = new Set<Element>()
  for (const [name, controls] of controlsByField(form)) {
    const settings = Object.hasOwn(config, name) ? config[name]! : {}
    const inMarkup = transformsInMarkup(name, controls, taken)
    const transforms = inMarkup ?? settings.transforms
    refuseMisspelling(name, settings, !!transforms)
    const first = controls[0]!
    if (!transforms && !settings.schema) {
      if (checks.has(first) && (owners.get(first) ?? config) === config)
        mark(controls, [], undefined)
      continue
    }
    // A call with no configuration must not take back what a schema or a watcher's transform has found.
    owners.set(first, settings.schema || !(isStrict || inMarkup) ? config : undefined)
    try {
      if (transforms)
        values.set(
          name,
          applyTransforms(values.get(name), transforms, settings.fieldData ?? settings),
        )
    } catch (error) {
      const isMistake = Array.isArray((error as Issue)?.path)
      if (isMistake) mark(controls, [error as Issue], values.get(name))
      if (isStrict || !isMistake)
        throw Object.assign(
          elementError('form-values', `${name}: ${(error as Error).message}`, controls[0]),
          { cause: error },
        )
      values.set(name, null)
      continue
    }
    const value = values.get(name)
    mark(controls, settings.schema ? issuesOf(settings.schema, value, form) : [], value)
  }
  return Object.fromEntries(values)
}

/** A transform may be reading the key as its data, and then it is only worth a warning. */
function refuseMisspelling(name: string, settings: FieldConfig, isReadAsData: boolean): void {
  const problem = misspellingIn(settings)
  if (!problem || warned.has(settings)) return
  const error = elementError('form-values', `${name}: ${problem}`)
  if (!isReadAsData) throw error
  warned.add(settings)
  console.warn(error)
}

function mark(
  controls: HTMLInputElement[],
  issues: ReturnType<typeof issuesOf>,
  value: unknown,
): void {
  checks.set(controls[0]!, issues)
  if (!(issues instanceof Promise)) return markIssues(controls, issues, value)
  issues.then(
    (late) => checks.get(controls[0]!) === issues && markIssues(controls, late, value),
    report,
  )
}

export function clearIssues(form: HTMLFormElement): void {
  for (const controls of controlsByField(form).values()) mark(controls, [], undefined)
}

/** Also the fields that submit nothing now, such as an unchecked box, since a schema may need them. */
function controlsByField(form: HTMLFormElement): Map<string, HTMLInputElement[]> {
  const fields = new Map<string, HTMLInputElement[]>()
  for (const control of controlsOf(form)) {
    if (
      !control.name ||
      /^(submit|button|reset|fieldset|output)$/.test(control.type) ||
      control.matches(':disabled')
    )
      continue
    const [name] = keysOf(control.name) as [string]
    if (!fields.get(name)?.push(control)) fields.set(name, [control])
  }
  return fields
}

/** `taken` has the wrappers of the fields so far. A transform would destroy any value but its own field's. */
function transformsInMarkup(
  name: string,
  controls: HTMLInputElement[],
  taken: Set<Element>,
): ValueTransforms | undefined {
  const wrapperOf = (control: Element): Element | null => control.closest(`[${ATTRIBUTE}]`)
  const wrapper = controls.map(wrapperOf).find(Boolean)
  if (!wrapper) return
  if (
    taken.has(wrapper) ||
    controls.some((control) => control.type !== 'hidden' && wrapperOf(control) !== wrapper)
  ) {
    throw elementError(
      'form-values',
      `${ATTRIBUTE} has to wrap all of one top-level field and no other, which is not so for "${name}"`,
      wrapper,
    )
  }
  taken.add(wrapper)
  try {
    return JSON.parse(wrapper.getAttribute(ATTRIBUTE)!)
  } catch (error) {
    throw elementError(
      'form-values',
      `${ATTRIBUTE} accepts JSON: ${(error as Error).message}`,
      wrapper,
    )
  }
}
