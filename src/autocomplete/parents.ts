// The controls that `data-depends-on` names: the parents of a list.
import { isJustBack } from '../build/start-up.ts'
import { isCarrier } from '../control/forms.ts'
import { afterListeners } from '../dom/after-listeners.ts'
import { listenThroughJQuery } from '../dom/jquery.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { isOwned } from '../dom/ownership.ts'
import { isAsWritten, isPlaceholder, optionsOf } from './select/options.ts'

export type FormControl = HTMLInputElement | HTMLSelectElement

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

export interface ParentWatch {
  /** The choice belongs to the values that the parents have now. */
  note(): void
  destroy: Cleanup
}

/** A carrier sends no event. The control in front of it does. */
const faceOf = (control: Element): Element | null =>
  isCarrier(control) ? faceOf(control.previousElementSibling!) : control

function isRestored(control: FormControl): boolean {
  if (isOwned(control)) return false
  if (control instanceof HTMLSelectElement) return !isAsWritten(control)
  return control.value !== control.defaultValue || control.checked !== control.defaultChecked
}

/** Calls back when the person gives a parent another value than the choice was made for. */
export function watchParents(
  child: FormControl,
  rules: () => { dependsOn: string[]; source: unknown },
  onChange: () => void,
): ParentWatch {
  const parents = (): FormControl[] =>
    rules().dependsOn.flatMap((name) => controlsNamed(name, child))
  const read = (): string => JSON.stringify(parents().flatMap(valuesOf))
  const root = child.getRootNode()
  let noted = ''
  let timer: ReturnType<typeof setTimeout> | undefined
  let returnTimer: typeof timer

  function note(): void {
    noted = read()
    clearTimeout(timer)
    // A reset, a render or a script may set the parent right after the child.
    if (rules().dependsOn.length) timer = setTimeout(() => (noted = read()))
  }

  function compare(): void {
    if (read() === noted) return
    note()
    onChange()
  }

  function hear(event: Event): void {
    const parent = parents().find((one) => faceOf(one) === event.target)
    // A render that the child caused now would put back the value that the framework still has.
    if (parent && isOwned(parent) && event instanceof Event) afterListeners(event, compare)
    else if (parent) compare()
  }

  /** The browser brings back a parent's value, but cannot bring back a record from a server. */
  function checkReturn(): void {
    const { source, dependsOn } = rules()
    if (!source || !dependsOn.length || !isJustBack()) return
    clearTimeout(returnTimer)
    returnTimer = setTimeout(() => parents().some(isRestored) && onChange())
  }

  checkReturn()
  return {
    note,
    destroy: all(
      listen(root, 'change', hear, true),
      listenThroughJQuery(root, 'change', hear),
      listen(window, 'pageshow', ({ persisted }) => persisted || checkReturn()),
      () => {
        clearTimeout(timer)
        clearTimeout(returnTimer)
      },
    ),
  }
}
