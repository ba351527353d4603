import { controlsOf } from './forms.ts'
import { listenFirst } from './listen-first.ts'
import { elementError } from './options.ts'

/** Marks the hidden input, so that the one in a cached copy of the page can be replaced. */
const TWIN = 'data-graft-value'

export interface Twin {
  /** Brings the hidden input up to date. */
  sync(): void
  destroy(): void
}

/** By the control, and by its hidden input. */
const syncs = new WeakMap<Node, () => void>()
let observer: MutationObserver | undefined

/** What the hidden inputs submit, by name. */
function hiddenValuesOf(controls: HTMLInputElement[]): Map<string, string[]> {
  const values = new Map<string, string[]>()
  for (const control of controls) {
    if (!control.matches('[type=hidden]:enabled')) continue
    if (!values.get(control.name)?.push(control.value)) values.set(control.name, [control.value])
  }
  return values
}

/** The browser has just read the form. A script may have changed a control without any event. */
function correctEntries(event: Event): void {
  const { target, formData } = event as FormDataEvent
  const before = controlsOf(target as HTMLFormElement)
  const read = hiddenValuesOf(before)
  for (const sync of new Set(before.map((control) => syncs.get(control)))) sync?.()
  const after = controlsOf(target as HTMLFormElement)
  const due = hiddenValuesOf(after)
  const twins = [...before, ...after].filter(
    (control) => control.type === 'hidden' && syncs.has(control),
  )
  for (const name of new Set(twins.map((twin) => twin.name))) {
    if (JSON.stringify(read.get(name)) === JSON.stringify(due.get(name))) continue
    formData.delete(name)
    for (const value of due.get(name) ?? []) formData.append(name, value)
  }
}

const watchForms = /* @__PURE__ */ listenFirst(['formdata'], correctEntries)

/**
 * Sends a control's machine value under a second name. It is a hidden input, so that it keeps its
 * place among the entries, and libraries that walk a form's elements find it.
 */
export function submitAs(
  behaviour: string,
  control: HTMLElement,
  name: string | null | undefined,
  valueOf: () => string,
): Twin | undefined {
  if (name === null || name === undefined) return
  if (!name || name === control.getAttribute('name')) {
    throw elementError(
      behaviour,
      `data-submit-as accepts a name other than the control's own, not "${name}"`,
      control,
    )
  }
  const stale = control.nextElementSibling
  if (stale?.hasAttribute(TWIN) && !syncs.has(stale)) stale.remove()
  const input = control.ownerDocument.createElement('input')
  // Firefox would restore a hidden input's old value on reload.
  for (const [key, value] of [
    ['type', 'hidden'],
    ['name', name],
    ['autocomplete', 'off'],
    [TWIN, ''],
  ]) {
    input.setAttribute(key!, value!)
  }

  function sync(): void {
    const value = valueOf()
    if (input.value !== value) input.value = value
    for (const key of ['form', 'disabled']) {
      const setting = control.getAttribute(key)
      if (setting === input.getAttribute(key)) continue
      if (setting === null) input.removeAttribute(key)
      else input.setAttribute(key, setting)
    }
    if (input.parentNode === control.parentNode) return
    input.remove()
    control.after(input)
  }

  syncs.set(control, sync).set(input, sync)
  observer ??= new MutationObserver((records) =>
    records.forEach(({ target }) => syncs.get(target)?.()),
  )
  observer.observe(control, { attributeFilter: ['form', 'disabled'] })
  const stopWatching = watchForms(control)
  return {
    sync,
    destroy() {
      syncs.delete(control)
      input.remove()
      stopWatching()
    },
  }
}
