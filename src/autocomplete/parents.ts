// The controls that `data-depends-on` names: the parents of a list.
import { isCarrier } from '../control/carrier.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { isPlaceholder, optionsOf } from './select-options.ts'

type FormControl = HTMLInputElement | HTMLSelectElement

export interface ParentWatch {
  /** The choice belongs to the values that the parents have now. */
  note(): void
  destroy: Cleanup
}

/** The nearest controls with this name or id, so that each row of a form finds its own. */
function controlsNamed(name: string, child: FormControl): FormControl[] {
  for (let scope = child.parentNode; scope; scope = scope.parentNode) {
    const found = [...scope.querySelectorAll<FormControl>('input,select,textarea')].filter(
      (one) => one.id === name || (one.name === name && one.form === child.form),
    )
    if (found.length) return found
  }
  return []
}

/** A field that sends its plain value has handed its name to the carrier behind it. */
const senderOf = (control: FormControl): FormControl =>
  !control.name && isCarrier(control.nextElementSibling)
    ? (control.nextElementSibling as FormControl)
    : control

function valuesOf(control: FormControl): string[] {
  if (control instanceof HTMLSelectElement)
    return optionsOf(control)
      .filter((option) => option.selected && !isPlaceholder(option))
      .map((option) => option.value)
  const isUnticked = /^(checkbox|radio)$/.test(control.type) && !control.checked
  return isUnticked ? [] : [control.value]
}

/** Sets each parent's name and value in a query. One with nothing chosen has an empty value. */
export function addParents(query: URLSearchParams, child: FormControl, names: string[]): void {
  for (const name of names) {
    const controls = controlsNamed(name, child).map(senderOf)
    if (!controls[0]) throw new Error(`data-depends-on names "${name}", and no control does`)
    const key = controls[0].name || name
    const values = controls.flatMap(valuesOf)
    query.delete(key)
    for (const value of values.length ? values : ['']) query.append(key, value)
  }
}

/** A carrier sends no event. The control in front of it does. */
const faceOf = (control: Element): Element | null =>
  isCarrier(control) ? faceOf(control.previousElementSibling!) : control

/** Calls back when a parent fires `change`, and has another value than the choice was made for. */
export function watchParents(
  child: FormControl,
  readNames: () => string[],
  onChange: () => void,
): ParentWatch {
  const parents = (): FormControl[] => readNames().flatMap((name) => controlsNamed(name, child))
  const read = (): string => JSON.stringify(parents().flatMap(valuesOf))
  let noted = ''
  let timer: ReturnType<typeof setTimeout> | undefined

  function note(): void {
    noted = read()
    clearTimeout(timer)
    // A reset, a render or a script may set the parent right after the child.
    if (readNames().length) timer = setTimeout(() => (noted = read()))
  }

  function hear({ target }: Event): void {
    if (!parents().some((parent) => faceOf(parent) === target) || read() === noted) return
    note()
    onChange()
  }

  return {
    note,
    destroy: all(listen(child.getRootNode(), 'change', hear, true), () => clearTimeout(timer)),
  }
}
