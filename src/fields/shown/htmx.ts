// htmx reads a whole form through FormData. A single field it reads by itself, and finds no name on.
import { OWN_NAME } from '../../control/forms.ts'
import { members } from '../../control/members.ts'

/** htmx 2 sends the first before a request, and htmx 4 the second. */
export const HTMX_EVENTS = ['htmx:configRequest', 'htmx:config:request']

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

/** `closest` is left out: it names a container, in which htmx finds the carrier. */
function elementsNamed(source: Element, query: string): Element[] {
  const [, keyword, selector] = /^\s*(?:(find|next|previous)\s+)?(.*)/s.exec(query)!
  const scope = keyword === 'find' ? source : (source.getRootNode() as ParentNode)
  const found = [...scope.querySelectorAll(selector!)]
  const lies = (side: number) => (one: Element) => source.compareDocumentPosition(one) === side
  if (keyword === 'next') return found.filter(lies(Node.DOCUMENT_POSITION_FOLLOWING)).slice(0, 1)
  if (keyword === 'previous') return found.filter(lies(Node.DOCUMENT_POSITION_PRECEDING)).slice(-1)
  return keyword ? found.slice(0, 1) : found
}

function includedBy(source: Element): Element[] {
  return settingOf(source, 'hx-include')
    .split(',')
    .flatMap((query) => {
      try {
        return elementsNamed(source, query)
      } catch {
        // It is empty, or in some other syntax of htmx's own.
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

export function addOwnValues(event: Event): void {
  const { formData, headers, ctx }: RequestDetail = (event as CustomEvent).detail ?? {}
  const body = formData ?? ctx?.request.body
  if (!(body instanceof FormData)) return
  const source = event.composedPath()[0] as Element
  const present = [...body]
  for (const field of new Set([source, ...includedBy(source)])) {
    if (!field.hasAttribute(OWN_NAME)) continue
    members.get(field)?.sync()
    const { name, value } = field.nextElementSibling as HTMLInputElement
    if (headers && field === source) headers['HX-Trigger-Name'] = name
    const isOverridden = settingOf(source, 'hx-vals').includes(name) && body.has(name)
    const isPresent = present.some((entry) => entry[0] === name && entry[1] === value)
    if (isOverridden || isPresent || field.matches(':disabled')) continue
    if (ctx || !isFilteredOut(source, name)) body.append(name, value)
  }
}
