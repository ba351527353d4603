import { sharedState } from '../dom/shared-state.ts'
import type { Untyped } from '../formats/untyped.ts'
import type { Scope } from './expression.ts'
import { brickError, refuseStrayKeys, valueAt, type Path } from './path.ts'
import { textOf } from './placeholder.ts'
import { fill } from './template.ts'
import { settingsFrom, type DataTransform, type Settings } from './transform-data.ts'

/** Gets the `args`, and then `{ signal }`. */
type ProviderFunction = (...values: Untyped[]) => unknown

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
  if (args.length > 2) throw brickError('the http provider takes two args: a URL, and its options')
  const options = fill(args[1] ?? {}, scope) as {
    query?: object
    body?: unknown
    headers?: HeadersInit
  }
  refuseStrayKeys(options, ['query', 'body', 'headers'], 'the options of the http provider')
  const { query = {}, body, headers: given } = options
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
  refuseStrayKeys(resolve, KEYS, 'a resolve')
  if (!Array.isArray(args)) throw brickError('args is a list')
  const name = useProvider ?? selector
  if (name === 'http') return askHttp(resolve, scope, signal)
  const provider =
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
    typeof provider === 'function' && key === 'resolve'
      ? provider
      : isOwn && Reflect.get(provider, key)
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
): Settings {
  if (!transform) return settingsFrom(answer, name ?? 'data', { from })
  return [...(name ? settingsFrom(answer, name) : []), ...settingsFrom(answer, transform, { from })]
}
