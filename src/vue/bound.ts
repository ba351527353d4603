import { h, inject, ssrContextKey, type VNode } from 'vue'
import type { Bind, Binding } from '../bindings/link.ts'

const bindings = new WeakMap<object, { binding: Binding; live: object }>()

export const isOnServer = (): boolean => !!inject(ssrContextKey, null)

/**
 * Renders a bound element. The components are functions with no state of their own, since only then
 * does a template ref get the element.
 */
export function bound<Props extends object>(
  tag: string,
  bind: Bind<never, Props>,
  props: Props,
  attributes: object,
  children?: VNode[] | string,
): VNode {
  return h(
    tag,
    {
      ...attributes,
      onVnodeMounted({ el }: VNode) {
        bindings.set(el!, { binding: bind(el as never, props), live: props })
      },
      onVnodeUpdated({ el }: VNode) {
        const entry = bindings.get(el!)
        Object.assign(entry?.live ?? {}, props)
        entry?.binding.update()
      },
      onVnodeBeforeUnmount: ({ el }: VNode) => bindings.get(el!)?.binding.destroy(),
    },
    children,
  )
}

/** Declares a function's props and events. Vue passes every other attribute on to the element. */
export function component<Render extends object>(
  render: Render,
  names: string[],
  flags: string[] = [],
): Render {
  const props: Record<string, object> = {}
  for (const name of ['modelValue', 'modelModifiers', 'defaultValue', ...names]) props[name] = {}
  for (const name of flags) props[name] = { type: Boolean, default: undefined }
  return Object.assign(render, {
    props,
    emits: ['update:modelValue', 'update:label', 'update:open', 'close'],
  })
}
