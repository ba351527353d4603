// Puts the gallery and the one-behaviour pages together from sections/, examples/ and pages/.
import { readFileSync } from 'node:fs'
import highlighter from 'highlight.js'

export const SECTIONS: Record<string, string> = {
  forms: 'Forms',
  fields: 'Fields',
  autocomplete: 'Autocomplete',
  contenteditable: 'Editable text',
  modal: 'Modal',
  notifications: 'Notifications',
  'auto-redirect': 'Auto-redirect',
  'asset-loader': 'Asset loader',
  'form-values': 'Form values',
  bricks: 'Bricks',
  build: 'build()',
}

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8')

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** A file of pages/, with each `{{name}}` filled in as text. */
export function template(name: string, values: Record<string, string>): string {
  return read(`pages/${name}.html`).replace(/\{\{(\w+)\}\}/g, (_, key) =>
    escapeHtml(values[key] ?? ''),
  )
}

function code(file: string): string {
  const language = file.endsWith('.js') ? 'js' : 'html'
  const { value } = highlighter.highlight(read(`examples/${file}`).trimEnd(), { language })
  return `<pre class="code" data-language="${language}"><code>${value}</code></pre>`
}

/** Every form of fields is sent to one place, with the same buttons and the same display. */
const withSending = (html: string, id: string): string =>
  html.replace(
    /(<form [^>]*class="stack"[^>]*)>([^]*)<\/form>/,
    (_, start, fields) =>
      `${start} method="post" action="/demo/echo?from=${id}">${fields}${read('pages/sending.html')}</form>`,
  )

function example(files: string[]): string {
  const id = `example-${files[0]!.replace('.html', '')}`
  const live = files.map((file) =>
    file.endsWith('.js')
      ? `<script type="module" src="/demo/examples/${file}"></script>`
      : withSending(read(`examples/${file}`), id),
  )
  return `<div class="example" id="${id}">
    <div class="live">${live.join('')}</div>
    <div class="source">${files.map(code).join('')}</div>
  </div>`
}

function section(name: string, isAlone: boolean): string {
  const body = read(`sections/${name}.html`)
  const title = SECTIONS[name]
  if (isAlone) return `<section><h1>${title}</h1>${body.replace(/(<\/?)h3>/g, '$1h2>')}</section>`
  const alone = `<a href="/demo/${name}" aria-label="${title} on its own page">On its own page</a>`
  return `<section id="about-${name}"><header><h2>${title}</h2>${alone}</header>${body}</section>`
}

const names = Object.keys(SECTIONS)

const INCLUDES: Record<string, () => string> = {
  header: () => read('pages/header.html'),
  links: () => names.map((name) => `<a href="/#about-${name}">${SECTIONS[name]}</a>`).join(''),
  sections: () => names.map((name) => section(name, false)).join(''),
}

/** Replaces the `include`, `example` and `code` comments in a page. */
export function expand(html: string): string {
  return html.replace(/<!-- (include|example|code): (.+?) -->/g, (_, kind, argument) => {
    if (kind === 'include') return expand(INCLUDES[argument]!())
    return kind === 'code' ? code(argument) : example(argument.split(' '))
  })
}

/** A whole page around some HTML. It loads dist/, as a user's page would. */
export function page(title: string, html: string): string {
  const [before, after] = read('pages/layout.html').split('{{content}}')
  return expand(before!.replace('{{title}}', () => escapeHtml(title)) + html + after)
}

export const sectionPage = (name: string): string => page(SECTIONS[name]!, section(name, true))
