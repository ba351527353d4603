import { sharedState } from '../dom/shared-state.ts'
import type { Scope } from './expression.ts'
import { brickError, valueAt, type Path } from './path.ts'
import { fill } from './template.ts'
import { transformData, type DataTransform } from './transform-data.ts'

/** Gets the `args`, and then `{ signal }`. */
type ProviderFunction = (...values: any[]) => unknown

export interface Resolve {
  /** A defined provider's name, or `'http'`. */
  useProvider?: string
  /** The same, or the selector of a custom element that provides. */
  provider?: string
  /** The provider's method. For `'http'`, the request's. @default 'resolve', or 'GET' */
  method?: string
  args?: readonly unknown[]
  /** The part of the answer to take. */
  field?: Path
  /** The property that gets the answer. */
  name?: string
  /** The part of that which `transform` sees. */
  transformFrom?: Path
  transform?: DataTransform
}

const providers = /* @__PURE__ */ sharedState('providers', () => new Map<string, object>())

/** Adds a source of data: a function, or an object of them. */
export function defineProvider(name: string, provider: ProviderFunction | object): void {
  if (name === 'http' || Object(provider) !== provider) {
    throw brickError(
      `defineProvider needs a function or an object for "${name}", and a name other than http`,
    )
  }
  providers().set(name, provider)
}

async function askHttp(
  { method = 'GET', args = [] }: Resolve,
  scope: Scope,
  signal: AbortSignal,
): Promise<unknown> {
  const url = new URL(`${fill(args[0], scope, encodeURIComponent)}`, document.baseURI)
  if (!args[0] || !/^https?:$/.test(url.protocol))
    throw brickError(
      `the http provider needs an http(s) URL as its first argument, not "${args[0]}"`,
    )
  const {
    query = {},
    body,
    headers,
  } = fill(args[1] ?? {}, scope) as { query?: object; body?: unknown; headers?: object }
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, `${value ?? ''}`)
  const hasBody = body !== undefined
  const response = await fetch(url, {
    method: method.toUpperCase(),
    signal,
    headers: {
      Accept: 'application/json',
      ...(hasBody && { 'Content-Type': 'application/json' }),
      ...headers,
    },
    body: hasBody ? JSON.stringify(body) : undefined,
  })
  if (!response.ok) throw brickError(`${url} answered ${response.status}`)
  return response.status === 204
    ? null
    : response.json().catch(() => Promise.reject(brickError(`${url} did not answer with JSON`)))
}

async function ask(resolve: Resolve, scope: Scope, signal: AbortSignal): Promise<unknown> {
  const { useProvider, provider: selector, method, args = [] } = resolve
  const name = useProvider ?? selector
  if (name === 'http') return askHttp(resolve, scope, signal)
  const provider: any =
    providers().get(name!) ?? (!useProvider && selector && document.querySelector(selector))
  if (!provider)
    throw brickError(
      `the provider "${name}" is not one of ${['http', ...providers().keys()].join(', ')}`,
    )
  const key = method ?? 'resolve'
  // Never a method that every element or object has, such as insertAdjacentHTML.
  const isOwn =
    provider instanceof Element
      ? provider.localName.includes('-') && !(key in HTMLElement.prototype)
      : !(key in Function.prototype) || Object.hasOwn(provider, key)
  const action =
    typeof provider === 'function' && key === 'resolve' ? provider : isOwn && provider[key]
  if (typeof action !== 'function')
    throw brickError(`the provider "${name}" has no method "${key}"`)
  return action.call(provider, ...(fill(args, scope) as unknown[]), { signal })
}

export async function answerOf(
  resolve: Resolve,
  scope: Scope,
  signal: AbortSignal,
): Promise<unknown> {
  return valueAt(await ask(resolve, scope, signal), resolve.field)
}

/** The properties that an answer gives. With no `name` or `transform`, it is `data`. */
export function propertiesFrom(
  answer: unknown,
  { name, transform, transformFrom: from }: Resolve,
): Record<string, unknown> {
  return {
    ...((name || !transform) &&
      transformData(answer, name ?? 'data', { from: transform ? undefined : from })),
    ...(transform && transformData(answer, transform, { from })),
  }
}
