import {
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type Ref,
} from 'react'
import type { Bind, Binding } from '../bindings/link.ts'

interface Held<Target, Props> {
  /** React writes the element here, since this object serves as its ref. */
  current: Target | null
  live: Props
  element?: Target | null
  binding?: Binding
  isMounted?: boolean
}

const subscribeToNothing = () => (): void => {}

/**
 * Binds the element that takes these attributes. `firstText` is its default on a server and during
 * hydration. A control that Suspense or Activity hides is still in its form, so it stays bound. React
 * runs only insertion effects there, and sets no ref.
 */
export function useBinding<Target, Props extends object>(
  bind: Bind<Target, Props>,
  props: Props,
  outerRef?: Ref<Target>,
  firstText?: () => unknown,
): object {
  const id = useId()
  const [held] = useState<Held<Target, Props>>({ current: null, live: { ...props } })
  const isServerMarkup = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
  let isApplied = false

  function release(): void {
    held.binding?.destroy()
    held.binding = held.element = undefined
  }

  function apply(element: Target | null): void {
    isApplied = true
    Object.assign(held.live, props)
    if (isServerMarkup || !element || !held.isMounted) return
    if (element === held.element) return held.binding?.update()
    release()
    held.element = element
    held.binding = bind(element, held.live)
  }

  useImperativeHandle(outerRef, () => held.current!)
  useLayoutEffect(() => apply(held.current))
  useInsertionEffect(() => {
    const find = (): Target =>
      held.element ?? (document.querySelector(`[data-graft-id="${id}"]`) as Target)
    queueMicrotask(() => isApplied || apply(find()))
  })
  useInsertionEffect(() => {
    held.isMounted = true
    return () => {
      held.isMounted = false
      release()
    }
  }, [])
  const defaultValue = isServerMarkup ? firstText?.() : undefined
  return { ref: held, 'data-graft-id': id, defaultValue }
}

/**
 * Parts the binding's own props from the element's. react-hook-form's `field` has one function for the
 * value and for the event, and only the value must reach it.
 */
export function split<Props extends object, Name extends keyof Props>(
  props: Props,
  ...names: Name[]
): [own: Pick<Props, Name>, attributes: Record<string, unknown>] {
  const attributes = { ...props } as Record<PropertyKey, unknown>
  if (attributes.onChange === attributes.onValueChange) delete attributes.onChange
  const own = {} as Pick<Props, Name>
  for (const name of names) {
    own[name] = props[name]
    delete attributes[name]
  }
  return [own, attributes]
}
