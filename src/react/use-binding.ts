import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type Ref,
  type RefObject,
} from 'react'
import type { Bind, Binding } from '../bindings/link.ts'

const subscribeToNothing = () => (): void => {}

/** Binds the element that takes the ref. `isServerMarkup` holds on a server and during hydration. */
export function useBinding<Target, Props extends object>(
  bind: Bind<Target, Props>,
  props: Props,
  outerRef?: Ref<Target>,
): [ref: RefObject<Target | null>, isServerMarkup: boolean] {
  const ref = useRef<Target>(null)
  const binding = useRef<Binding>(undefined)
  const [live] = useState({ ...props })
  const isServerMarkup = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
  useImperativeHandle(outerRef, () => ref.current!, [bind])
  useLayoutEffect(() => {
    Object.assign(live, props)
    binding.current?.update()
  })
  useLayoutEffect(() => {
    if (isServerMarkup) return
    binding.current = bind(ref.current!, live)
    return () => {
      binding.current!.destroy()
      binding.current = undefined
    }
  }, [isServerMarkup, bind])
  return [ref, isServerMarkup]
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
