// The controls that `data-depends-on` names: the parents of a list.
import { isCarrier } from '../control/carrier.ts'
import { isPlaceholder, optionsOf } from './select-options.ts'

export type FormControl = HTMLInputElement | HTMLSelectElement

/** The nearest controls with this name or id, so that each row of a form finds its own. */
export function controlsNamed(name: string, child: FormControl): FormControl[] {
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

export function valuesOf(control: FormControl): string[] {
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
