// What a transformer is told besides its value.
import type { Untyped } from '../formats/untyped.ts'
import { attributes, type Attributes, type Html } from './html.ts'
import type { Class } from './metadata.ts'
import type { Property } from './properties.ts'
import { storeOf } from './store.ts'
import { displayOfProperty } from './view.ts'
import { checkedLocale, say, slugOf } from './words.ts'

/** A post: a plain object of texts, `URLSearchParams` or `FormData`. */
export type Post = object

/** A message for each property that has a problem. */
export type Errors = Record<string, string>

type Found = object | readonly object[] | null | undefined

export interface Options {
  /** How numbers and dates are read and written, and what `tr` translates to. @default 'en' */
  locale?: string
  /** The messages to show, from `readForm` or `validate`. */
  errors?: Errors
  /** The post to show again, in place of the object's values. */
  input?: Post
  /** Starts each control's id. Two forms for one class on a page need their own. @default the class's name */
  idPrefix?: string
  /** Where a reference's autocomplete asks. @default `/<store name>/summary` */
  summaryUrl?: (type: Class) => string
  /** Finds the objects that have a label. `id` is the one that was picked, if script was on. */
  resolve?: (type: Class<Untyped>, text: string, id?: string) => Found | Promise<Found>
  /** Finds the objects that have some ids, for an `@Editable` collection. */
  resolveIds?: (type: Class<Untyped>, ids: string[]) => Found | Promise<Found>
  /** What an `@Editable` collection offers with script off. Past 200, the rest are added by their label. */
  choices?: (type: Class<Untyped>) => Found | Promise<Found>
}

/** What the server's own pages add to a form. It is not public, since such a form needs their handling of its post. */
export interface PageOptions extends Options {
  page?: {
    /** More attributes for the control that picks objects of a class. */
    pickerOf(type: Class): Attributes
  }
}

export const pageIn = (options: PageOptions): PageOptions['page'] => options.page

export interface Context extends Options {
  locale: string
  input?: Record<string, unknown>
  /** The property's label, translated. */
  readonly label: string
  /** The id for its control. */
  readonly id: string
  /** `id`, `name`, and what ties a control to its message. */
  readonly attributes: Html
  /** What was typed, when a form is shown again. */
  readonly typed: string | undefined
}

/** With no prototype, so that no name means anything but what was posted. A repeated name gives an array. */
export function fieldsOf(post: Post): Record<string, unknown> {
  if (!post || typeof post !== 'object') {
    throw new TypeError(
      `Graft model: a post is an object, URLSearchParams or FormData, not ${post === null ? post : typeof post}`,
    )
  }
  const fields = Object.create(null)
  if (!(Symbol.iterator in post)) return Object.assign(fields, post)
  for (const [name, value] of post as Iterable<[string, unknown]>) {
    if (Array.isArray(fields[name])) fields[name].push(value)
    else fields[name] = name in fields ? [fields[name], value] : value
  }
  return fields
}

export type Settled = Options & Pick<Context, 'locale' | 'input'>

export const settle = (options: Options): Settled => ({
  ...options,
  locale: checkedLocale(options.locale),
  input: options.input && fieldsOf(options.input),
})

export const errorOf = ({ name }: Property, { errors }: Options): string | undefined =>
  errors && Object.hasOwn(errors, name) ? errors[name] : undefined

/** Where a stored class's pages are. */
export const routeOf = (type: Class): string =>
  `/${encodeURIComponent(slugOf(storeOf(type) || type.name))}`

export const summaryUrlOf = ({ related }: Property, { summaryUrl }: Options): string =>
  summaryUrl?.(related!) ?? `${routeOf(related!)}/summary`

export const idNameOf = ({ name }: Property): string => `${name}_id`

/** Getters, since most transformers need none of this and run for each value of each row. */
export function contextFor(property: Property, options: Settled): Context {
  const { owner, name } = property
  return {
    ...options,
    get label() {
      return say(displayOfProperty(property), options.locale)
    },
    get id() {
      return `${options.idPrefix ?? slugOf(owner.name)}-${name}`.replace(/\s/g, '-')
    },
    get attributes() {
      const isInvalid = !!errorOf(property, options)
      return attributes({
        id: this.id,
        name,
        'aria-invalid': isInvalid && 'true',
        'aria-describedby': isInvalid && `${this.id}-error`,
      })
    },
    get typed() {
      const typed = [options.input?.[name]].flat().at(-1)
      return typeof typed === 'string' && property.kind !== 'password' ? typed : undefined
    },
  }
}
