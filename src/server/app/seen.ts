// What a form showed when it was opened, so that a save can tell this person's changes from another's.
// The form carries marks and not values: it stays small, and gives away nothing that its controls hide.
import { inspect } from 'node:util'
import { EDIT, HTML } from '../../model/constants.ts'
import { idNameOf } from '../../model/context.ts'
import { additionNameOf, idsIn } from '../../model/defaults/html-collection.ts'
import { withAsciiDomain } from '../../model/defaults/html-input.ts'
import { shownText, withLineFeeds } from '../../model/defaults/shown.ts'
import { editableOf } from '../../model/form.ts'
import { isEmpty, type Instance, type Property } from '../../model/properties.ts'
import { ownTransformersFor } from '../../model/transformer.ts'
import { siteOf, type AppRequest } from './app-request.ts'

export const SEEN_FIELD = '_seen'
/** One mark is of the value. The other is of its control's text, which may show less. */
type Marks = [value: string, text: string]

const LONGEST_TOKEN = 64
const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true }

const idsOf = (members: unknown): string[] => (members as Instance[]).map(({ id }) => `${id}`)

/** A text that is the same for equal values. A form cannot tell one kind of emptiness from another. */
export function printOf(value: unknown, { kind }: Property): string {
  if (kind === 'boolean') return `${!!value}`
  if (isEmpty(value)) return ''
  if (kind === 'reference') return `${(value as Instance).id}`
  if (kind === 'collection') return [...new Set(idsOf(value))].sort().join()
  return inspect(value, WHOLE)
}

/** A browser sends an untouched text with other line ends, and an address trimmed and in ASCII. */
const asSent = (text: string, { kind }: Property): string =>
  kind === 'email' ? withAsciiDomain(text.trim()) : withLineFeeds(text)

/** What an application's own control posts, and how it shows a post again, is unknown. */
export const hasBuiltInControl = (property: Property): boolean =>
  !ownTransformersFor(property, HTML, EDIT).length

export class Seen {
  readonly #request: AppRequest
  readonly #path: string
  readonly #marks = new Map<string, Marks>()

  /** @param path That of the edit form, which keeps equal values in two objects from having equal marks. */
  constructor(request: AppRequest, path = request.path) {
    this.#request = request
    this.#path = path.replace(/\/$/, '')
  }

  static async of(
    request: AppRequest,
    object: Instance,
    properties = editableOf(object),
  ): Promise<Seen> {
    const seen = new Seen(request)
    for (const property of properties) await seen.add(property, await object[property.name])
    return seen
  }

  /** A post from a script or from an application's own form has none. */
  static posted(request: AppRequest): Seen | undefined {
    const { data, session } = request
    const isSentAgain = !!data._once && session.lastEdit?.form === data._once
    return Seen.from(request, isSentAgain ? session.lastEdit.seen : data[SEEN_FIELD])
  }

  static from(request: AppRequest, field: unknown): Seen | undefined {
    if (typeof field !== 'string' || !field) return undefined
    const seen = new Seen(request)
    for (const entry of field.split('~')) {
      const [key = '', value = '', text = ''] = entry.split('.')
      seen.#marks.set(key, [value, text])
    }
    return seen
  }

  async add(property: Property, value: unknown): Promise<void> {
    const print = printOf(value, property)
    const text =
      property.kind === 'collection' || property.kind === 'other'
        ? print
        : asSent(await shownText(value, property, this.#request.locale), property)
    this.#marks.set(this.#mark(property), [this.#mark(property, print), this.#mark(property, text)])
  }

  /** A browser may keep the form for Back. What it has saved is then what the next edit starts from. */
  async noteSaved(object: Instance, leftToOthers: Property[]): Promise<void> {
    const { data, session } = this.#request
    for (const property of editableOf(object))
      if (!leftToOthers.includes(property)) await this.add(property, await object[property.name])
    session.lastEdit = { form: `${data._once}`.slice(0, LONGEST_TOKEN), seen: `${this}` }
  }

  /** Whether the form was opened on the value of this print. */
  held(property: Property, print: string): boolean {
    return this.#marks.get(this.#mark(property))?.[0] === this.#mark(property, print)
  }

  has(property: Property): boolean {
    return this.#marks.has(this.#mark(property))
  }

  /** Whether a built-in control has come back exactly as it was written. */
  isUntouched(property: Property): boolean {
    const { data } = this.#request
    const { name, kind } = property
    const posted = data[name]
    const wasShown = (text: string): boolean =>
      this.#marks.get(this.#mark(property))?.[1] === this.#mark(property, text)
    if (!hasBuiltInControl(property)) return false
    if (kind === 'collection')
      return !data[additionNameOf(property)] && wasShown(idsIn(posted).sort().join())
    // A checkbox and a password's box do not send their value's text.
    if (typeof posted !== 'string' || kind === 'boolean' || kind === 'password') return false
    const postedId = kind === 'reference' && data[idNameOf(property)]
    return wasShown(asSent(posted, property)) && (!postedId || this.held(property, `${postedId}`))
  }

  toString(): string {
    return [...this.#marks].map(([key, marks]) => [key, ...marks].join('.')).join('~')
  }

  #mark({ name }: Property, ...parts: string[]): string {
    return siteOf(this.#request).mark(this.#path, name, ...parts)
  }
}
