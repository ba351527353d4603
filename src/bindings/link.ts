// Keeps a framework's value and a control's in step. Both bindings use it.
import { all, listen, type Cleanup } from '../dom/listen.ts'

export interface ValueProps<Value> {
  /** The machine value, or `null` for none. Leave it out, and the control keeps its own. */
  value?: Value | null
  /** The value to start from, and to go back to on a reset, while there is no `value`. */
  defaultValue?: Value | null
}

export interface Binding {
  /** To be called after each render, once the props object has the new props. */
  update(): void
  destroy: Cleanup
}

/** One object stands for a component's props all its life, and each render writes into it. */
export type Bind<Target, Props> = (element: Target, props: Props) => Binding

export type LiveProps<Value = unknown> = ValueProps<Value> & {
  onValueChange?(value: unknown, label?: string | null): void
}

export interface Adapter {
  /** The machine value, or `null` if the control is empty or invalid. */
  read(): string | number | null
  label?(): string | null
  /** Makes this the value that a reset brings back, and shows it if it is new. */
  give(value: string): void
  /** Shows a value in place of the person's. */
  restore(value: string): void
  destroy: Cleanup
}

export const textOf = (value: unknown): string => `${value ?? ''}`

export const givenValueOf = ({ value, defaultValue }: ValueProps<unknown>): string =>
  textOf(value === undefined ? defaultValue : value)

const linked = new WeakSet<Element>()

/** `isEdited` says that the person changed the server's markup before the script arrived. */
export function link(
  element: HTMLElement,
  props: LiveProps,
  adapter: Adapter,
  isEdited = false,
): Binding {
  let given = givenValueOf(props)
  /** The last of the framework's values that the control was given. */
  let shown = given
  /** The control's value, as far as the framework knows. */
  let latest = given
  /** What the framework was told and has not handed back yet. */
  let pending: string[] = []

  function tell(): void {
    const value = adapter.read()
    if (textOf(value) === latest) return
    latest = textOf(value)
    pending.push(latest)
    props.onValueChange?.(value, ...(adapter.label ? [adapter.label()] : []))
  }

  function update(): void {
    const next = givenValueOf(props)
    const isNew = next !== given
    if (isNew) pending = pending.slice(pending.indexOf(next) + 1 || pending.length)
    given = next
    // A slow store may hand back a value that the person has typed past.
    if (isNew && pending.length) return
    if (isNew) shown = next
    adapter.give(shown)
    // Reading also makes the control take in its markup now.
    const value = adapter.read()
    if (isNew) latest = textOf(value)
  }

  /** If the framework has not taken the person's value, its own comes back. A flagged text stays. */
  function settle(): void {
    const isRefused = props.value !== undefined && pending.length && latest && latest !== given
    if (!isRefused || element.matches(':focus')) return
    pending = []
    adapter.restore(given)
    latest = given
  }

  let timer: ReturnType<typeof setTimeout> | undefined
  if (isEdited && !linked.has(element)) tell()
  else {
    update()
    latest = textOf(adapter.read())
  }
  linked.add(element)
  return {
    update,
    destroy: all(
      ...(['input', 'change', 'graft:autocomplete-change'] as const).map((type) =>
        listen(element, type, tell),
      ),
      listen(element, 'focusout', () => {
        tell()
        timer = setTimeout(settle)
      }),
      () => clearTimeout(timer),
      adapter.destroy,
    ),
  }
}
