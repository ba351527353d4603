// htmx reads a whole form through FormData. A single field it reads by itself, and finds no name on.
import { listenFirst } from '../dom/listen-first.ts'
import { OWN_NAME } from './carrier.ts'
import { members } from './registry.ts'

/** htmx 2 has the first two, and htmx 4 the last. */
interface RequestDetail {
  formData?: FormData
  headers?: Record<string, string | null>
  ctx?: { request: { body: FormData } }
}

function settingOf(source: Element, name: string): string {
  const spellings = [name, `data-${name}`, `${name}:inherited`]
  for (let holder: Element | null = source; holder; holder = holder.parentElement) {
    const spelling = spellings.find((one) => holder!.hasAttribute(one))
    if (spelling) return holder.getAttribute(spelling)!
  }
  return ''
}

function includedBy(source: Element): Element[] {
  const root = source.getRootNode() as ParentNode
  return settingOf(source, 'hx-include')
    .split(',')
    .flatMap((selector) => {
      try {
        return [...root.querySelectorAll(selector)]
      } catch {
        // It is empty, or in htmx's own syntax.
        return []
      }
    })
}

function isFilteredOut(source: Element, name: string): boolean {
  const filter = settingOf(source, 'hx-params').trim()
  if (!filter || filter === '*') return false
  const listed = filter.replace(/^not /, '').split(/\s*,\s*/)
  return listed.includes(name) === filter.startsWith('not ')
}

function addOwnValues(event: Event): void {
  const { formData, headers, ctx }: RequestDetail = (event as CustomEvent).detail ?? {}
  const body = formData ?? ctx?.request.body
  if (!(body instanceof FormData)) return
  const source = event.composedPath()[0] as Element
  const present = new Set(body.keys())
  for (const field of new Set([source, ...includedBy(source)])) {
    if (!field.hasAttribute(OWN_NAME)) continue
    members.get(field)?.sync()
    const { name, value } = field.nextElementSibling as HTMLInputElement
    if (headers && field === source) headers['HX-Trigger-Name'] = name
    if (present.has(name) || field.matches(':disabled')) continue
    if (ctx || !isFilteredOut(source, name)) body.append(name, value)
  }
}

export const followHtmx = /* @__PURE__ */ listenFirst(
  ['htmx:configRequest', 'htmx:config:request'],
  addOwnValues,
)
