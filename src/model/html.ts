/** Markup that is safe to send. Inside another `html` template it is not escaped again. */
export class Html extends String {
  // Keeps a plain string from passing for one in TypeScript.
  declare readonly isMarkup: true
}

// A parser would turn a bare carriage return into a line feed.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
}

function markupOf(value: unknown): string {
  if (value instanceof Html) return value.toString()
  if (Array.isArray(value)) return value.map(markupOf).join('')
  if (value instanceof Promise)
    throw new TypeError('Graft model: html was given a promise. Await it first')
  if (value === false || value === null || value === undefined) return ''
  return String(value).replace(/[&<>"'\r]/g, (sign) => ENTITIES[sign]!)
}

/** A template whose values are escaped, for text and for quoted attributes. */
export function html(parts: TemplateStringsArray, ...values: unknown[]): Html {
  if (!Array.isArray(parts))
    throw new TypeError('Graft model: html is a tag for a template, not a function of a string')
  return new Html(
    parts.reduce((markup, part, index) => markup + markupOf(values[index - 1]) + part),
  )
}

/** Marks a string as markup: for what `renderForm()`, `edit()` and `output()` give. */
html.trusted = (markup: string): Html => new Html(markup)

export type Attributes = Record<string, string | number | boolean | undefined>

/** `true` gives a bare attribute, and `false` or `undefined` none. */
export function attributes(list: Attributes): Html {
  const given = Object.entries(list).filter(([, value]) => value !== false && value !== undefined)
  return new Html(
    given
      .map(([name, value]) => (value === true ? name : `${name}="${markupOf(value)}"`))
      .join(' '),
  )
}

/** Not through `html`, whose templates a formatter may fill with white space. */
export const element = (tag: string, list: Attributes | Html, ...content: unknown[]): Html =>
  new Html(
    `<${`${tag} ${list instanceof Html ? list : attributes(list)}`.trim()}>` +
      (tag === 'input' ? '' : `${markupOf(content)}</${tag}>`),
  )
