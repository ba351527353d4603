// Keeps a framework's value and a control's in step. Both bindings use it.
import { isFocused } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { soon } from '../dom/timing.ts'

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
  onValueChange?(value: unknown, label?: unknown): void
}

export interface Adapter {
  /** What the person types into. @default the element */
  face?: HTMLElement
  /** Whether a render can change the value, by changing the rules that the text is read by. */
  followsRules?: boolean
  /** The machine value, or `null` if the control is empty or invalid. */
  read(): unknown
  label?(): unknown
  /** Makes this the value that a reset brings back, and shows it if it is new. */
  give(value: string): void
  /** Shows a value in place of the person's. */
  restore(value: string): void
  /** The form is about to be reset. */
  onReset?(): void
  destroy: Cleanup
}

/** HTML cannot hold this character, so no id has it. */
export const SEPARATOR = '\0'

/** Equal values give equal texts. A list of ids has no order, and an empty one is no value. */
export const textOf = (value: unknown): string => [value].flat().sort().join(SEPARATOR)

export const givenOf = ({ value, defaultValue }: ValueProps<unknown>): unknown =>
  value === undefined ? defaultValue : value

export const givenValueOf = (props: ValueProps<unknown>): string => textOf(givenOf(props))

/** A state that has not answered may be slow, as in a transition, and not refusing. */
const PATIENCE_MS = 500

/** `isEdited` says that the person changed the server's markup before the script arrived. */
export function link(
  element: HTMLElement,
  props: LiveProps,
  adapter: Adapter,
  isEdited = false,
): Binding {
  const face = (adapter.face ?? element) as HTMLInputElement
  let given = givenValueOf(props)
  /** The last of the framework's values that the control was given. */
  let shown = given
  /** The control's value and label, as far as the framework knows. */
  let latest = given
  let latestLabel = ''
  /** What the framework was told and has not handed back yet. */
  let pending: string[] = []
  let timer: ReturnType<typeof setTimeout> | undefined

  function noteKnown(): void {
    latest = textOf(adapter.read())
    latestLabel = textOf(adapter.label?.())
  }

  function tell(): void {
    const value = adapter.read()
    const label = adapter.label?.()
    if (textOf(value) === latest && textOf(label) === latestLabel) return
    clearTimeout(timer)
    noteKnown()
    if (latest !== given || pending.length) pending.push(latest)
    props.onValueChange?.(value, ...(adapter.label ? [label] : []))
  }

  function update(): void {
    const next = givenValueOf(props)
    const isNew = next !== given
    given = next
    const echoed = pending.indexOf(next) + 1
    if (isNew) pending = echoed || isFocused(face) ? pending.slice(echoed) : []
    // A late or altered echo must not rewrite the text under the person's hands.
    const isDue = isNew && !pending.length
    if (isDue) shown = next
    adapter.give(shown)
    if (isDue) noteKnown()
    else if (adapter.followsRules) tell()
    // Reading also makes the control take in its markup now.
    else adapter.read()
  }

  /** If the framework has not taken the person's value, its own comes back. A flagged text stays. */
  function settle(): void {
    const isFlagged = !latest && (face.value ?? face.textContent)
    if (props.value === undefined || !pending.length || isFlagged) return
    pending = []
    shown = given
    adapter.give(given)
    if (textOf(adapter.read()) !== given) adapter.restore(given)
    noteKnown()
  }

  function onFinish(): void {
    tell()
    clearTimeout(timer)
    timer = setTimeout(settle, shown === given ? PATIENCE_MS : 0)
  }

  /** The form resets after its event: at once for a script's call, and for a click in the next task. */
  function onReset({ target }: Event): void {
    const { form } = element as HTMLInputElement
    if (target !== form && !(target as Node).contains(element)) return
    adapter.onReset?.()
    soon(tell)
  }

  if (isEdited) tell()
  else {
    adapter.give(given)
    noteKnown()
  }
  return {
    update,
    destroy: all(
      listen(element, 'input', tell),
      listen(element, 'graft:autocomplete-change', tell),
      listen(element, 'change', onFinish),
      listen(element, 'focusout', onFinish),
      listen(element.getRootNode(), 'reset', onReset, true),
      () => clearTimeout(timer),
      adapter.destroy,
    ),
  }
}
