import { sharedState } from '../dom/shared-state.ts'
import type { Scope } from './expression.ts'
import { brickError, valueAt, type Path } from './path.ts'
import { fill, textOf } from './template.ts'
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

const KEYS = [
  'useProvider',
  'provider',
  'method',
  'args',
  'field',
  'name',
  'transformFrom',
  'transform',
]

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

/** Encoding does not stop these from changing which resource a URL names. */
function inUrl(text: string): string {
  if (/^\.{0,2}$/.test(text))
    throw brickError(`"${text}" cannot be part of a URL's text. An optional value goes in query`)
  return encodeURIComponent(text)
}

async function askHttp(
  { method = 'GET', args = [] }: Resolve,
  scope: Scope,
  signal: AbortSignal,
): Promise<unknown> {
  const address = fill(args[0], scope, inUrl)
  const url = typeof address === 'string' && !!address && new URL(address, document.baseURI)
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw brickError(
      `the http provider needs an http(s) URL as its first argument, not "${address}"`,
    )
  }
  const {
    query = {},
    body,
    headers: given,
  } = fill(args[1] ?? {}, scope) as { query?: object; body?: unknown; headers?: HeadersInit }
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) url.searchParams.append(name, textOf(value))
  }
  const headers = new Headers(given)
  if (!headers.has('Accept')) headers.set('Accept', 'application/json')
  if (body !== undefined && !headers.has('Content-Type'))
    headers.set('Content-Type', 'application/json')
  const response = await fetch(url, {
    method: method.toUpperCase(),
    signal,
    headers,
    body: JSON.stringify(body),
  })
  if (!response.ok) throw brickError(`${url} answered ${response.status}`)
  return response.status === 204
    ? null
    : response.json().catch(() => Promise.reject(brickError(`${url} did not answer with JSON`)))
}

async function ask(resolve: Resolve, scope: Scope, signal: AbortSignal): Promise<unknown> {
  const { useProvider, provider: selector, method, args = [] } = resolve
  const stray = Object.keys(resolve).find((key) => !KEYS.includes(key))
  if (stray) throw brickError(`"${stray}" in a resolve is not one of ${KEYS.join(', ')}`)
  if (!Array.isArray(args)) throw brickError('args is a list')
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
