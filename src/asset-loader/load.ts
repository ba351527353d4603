import { attempt } from '../build/report.ts'
import { sharedState } from '../dom/shared-state.ts'

type Asset = HTMLLinkElement | HTMLScriptElement

/** A string, a `URL` or a `TrustedScriptURL`. */
type AssetUrl = string | { toString(): string }

export interface AssetOptions<E extends Asset = Asset> {
  /** Called with the element once it has loaded; at once if it already has. */
  onLoad?: (element: E) => void
  /** The page's CSP nonce. */
  nonce?: string
  /** A subresource integrity hash. */
  integrity?: string
  /** The CORS mode of the request. */
  crossOrigin?: '' | 'anonymous' | 'use-credentials'
  /** The element's `type`, such as `'module'`. */
  type?: string
  /** Milliseconds after which this call rejects. The request goes on. @default none */
  timeout?: number
}

type OnLoadOrOptions<E extends Asset> = AssetOptions<E>['onLoad'] | AssetOptions<E>

const inFlight = /* @__PURE__ */ sharedState(
  'assetsInFlight',
  () => new WeakMap<Asset, Promise<unknown>>(),
)
// Removing a script's tag does not undo it, so a script is remembered, not looked for.
const requestedScripts = /* @__PURE__ */ sharedState(
  'scripts',
  () => new Map<string, HTMLScriptElement>(),
)

const RUNNING_TYPES = /^\s*(module|(text|application)\/(x-)?(java|ecma|j)script)?\s*$/i

/** An empty URL would resolve to the page itself, so it gives nothing, as a broken one does. */
const absolute = (url?: AssetUrl): string | false | undefined =>
  url && URL.canParse(`${url}`, document.baseURI) && new URL(`${url}`, document.baseURI).href

/** Many consent tools also keep the address out of `src`. */
function addressOf({ src, type, dataset }: HTMLScriptElement): string {
  return (type === 'text/plain' && absolute(dataset.src)) || src
}

/** A sheet for print, or for some widths, is not the one that was asked for. */
const isInForce = ({ media, disabled }: HTMLLinkElement): boolean =>
  !disabled && /^\s*$|(^|,)\s*(all|screen)\s*(,|$)/i.test(media)

/** Adds a stylesheet to `<head>`, unless the document has it. */
export function loadCss(
  url: AssetUrl,
  onLoadOrOptions?: OnLoadOrOptions<HTMLLinkElement>,
): Promise<HTMLLinkElement> {
  return load(url, onLoadOrOptions, (href, options) => {
    const links = document.querySelectorAll<HTMLLinkElement>(
      'link[rel~=stylesheet]:not([rel~=alternate])',
    )
    return (
      [...links].find((link) => link.href === href && isInForce(link)) ??
      request(
        Object.assign(document.createElement('link'), { rel: 'stylesheet', href }),
        href,
        options,
      )
    )
  })
}

/** Adds a script to `<head>`, unless the document has it. Scripts run in the order of the calls. */
export function loadScript(
  url: AssetUrl,
  onLoadOrOptions?: OnLoadOrOptions<HTMLScriptElement>,
): Promise<HTMLScriptElement> {
  return load(url, onLoadOrOptions, (href, options) => {
    const tags = [...document.scripts].filter((tag) => addressOf(tag) === href && !tag.noModule)
    const existing =
      requestedScripts().get(href) ?? tags.find(({ type }) => RUNNING_TYPES.test(type))
    if (existing) return existing
    // A consent tool has parked it. Loading it here would go past the visitor's choice.
    if (tags[0]) throw failure(href, `is held back as type="${tags[0].type}"`)
    // A TrustedScriptURL has to reach `src` as it is. A string goes resolved, to outlast pushState.
    const src = typeof url === 'string' ? href + retryMark(href, options) : url
    const script = Object.assign(document.createElement('script'), { async: false, src })
    requestedScripts().set(href, script)
    return request<HTMLScriptElement>(script, href, options)
  })
}

const moduleRequests = new Map<string, number>()

/** Firefox 153 remembers that a module failed. A fragment makes it a new one, at the same address. */
function retryMark(href: string, { type }: AssetOptions<HTMLScriptElement>): string {
  if (type !== 'module') return ''
  const earlier = moduleRequests.get(href) ?? 0
  moduleRequests.set(href, earlier + 1)
  return earlier ? `#${earlier}` : ''
}

function failure(url: AssetUrl, reason: string): Error {
  return Object.assign(new Error(`Graft asset-loader: "${url}" ${reason}`), { url: `${url}` })
}

function load<E extends Asset>(
  url: AssetUrl,
  onLoadOrOptions: OnLoadOrOptions<E> | undefined,
  findOrRequest: (href: string, options: AssetOptions<E>) => E,
): Promise<E> {
  const options =
    typeof onLoadOrOptions === 'function' ? { onLoad: onLoadOrOptions } : { ...onLoadOrOptions }
  return new Promise((resolve, reject) => {
    const href = absolute(url)
    if (!href) throw failure(url, 'is not a URL')
    const element = findOrRequest(href, options)
    const succeed = (): void => {
      resolve(element)
      attempt(() => options.onLoad?.(element))
    }
    const loading = inFlight().get(element)
    if (!loading) return succeed()
    const waits = [loading]
    if (options.timeout) {
      const late = failure(href, `did not load within ${options.timeout} ms`)
      waits.push(new Promise((_, giveUp) => setTimeout(giveUp, options.timeout, late)))
    }
    Promise.race(waits).then(succeed, reject)
  })
}

function request<E extends Asset>(element: E, href: string, options: AssetOptions<E>): E {
  for (const name of ['nonce', 'integrity', 'crossOrigin', 'type'] as const) {
    if (options[name] !== undefined) element[name] = options[name]
  }
  const loading = new Promise<void>((resolve, reject) => {
    const settle = (problem?: string): void => {
      removal.disconnect()
      inFlight().delete(element)
      if (!problem) return resolve()
      element.remove()
      if (requestedScripts().get(href) === element) requestedScripts().delete(href)
      reject(failure(href, problem))
    }
    // A stylesheet that is removed in flight fires neither event.
    const removal = new MutationObserver(
      () => element.isConnected || settle('was removed while loading'),
    )
    if ('rel' in element) removal.observe(document.head, { childList: true })
    element.addEventListener('load', () => settle())
    element.addEventListener('error', () => settle('failed to load'))
  })
  inFlight().set(element, loading)
  return document.head.appendChild(element)
}
