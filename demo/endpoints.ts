// The server side of the examples.
import { readFile } from 'node:fs/promises'
import { setTimeout as delay } from 'node:timers/promises'
import { citiesFor } from './cities.ts'
import { countriesFor } from './countries.ts'
import { page, sectionPage, SECTIONS, template } from './render.ts'

export interface DemoRequest {
  /** The query of a GET, or the form of a POST. */
  fields: URLSearchParams
  query: URLSearchParams
  isModal: boolean
  wantsJson: boolean
}

export interface Answer {
  status?: number
  type?: string
  headers?: Record<string, string>
  body?: string | Buffer
}

type Endpoint = (request: DemoRequest) => Answer | Promise<Answer>

/** Long enough to see the loading state. */
const FRAGMENT_DELAY_MS = 300
const SLOW_ASSET_MS = 1200

const LANGUAGES = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'zh']

const STAMP_CSS = '#asset-status { border: 2px solid var(--graft-accent); rotate: -1deg }'

function redirect(location: string, isModal: boolean): Answer {
  return isModal
    ? { status: 204, headers: { 'Graft-Location': location } }
    : { status: 303, headers: { Location: location } }
}

function profileForm(name: string, isModal: boolean, problem?: string): Answer {
  const form = template('profile', {
    name,
    invalid: `${!!problem}`,
    hint: problem ?? 'Others see this name beside your comments.',
    cancel: isModal ? 'about:blank' : '/#example-modal-link',
  })
  const body = isModal ? form : page('Edit profile', `<div class="card">${form}</div>`)
  return { status: problem ? 422 : 200, body }
}

const done = (title: string, notice: string, example: string): Answer => ({
  body: page(title, template('done', { title, notice, example: `example-${example}` })),
})

const builtFile =
  (name: string, type: string): Endpoint =>
  async () => ({
    type,
    body: await readFile(new URL(`../dist/${name}`, import.meta.url)),
  })

export const ENDPOINTS: Record<string, Endpoint> = {
  ...Object.fromEntries(
    Object.keys(SECTIONS).map((name) => [`GET /demo/${name}`, () => ({ body: sectionPage(name) })]),
  ),

  // As they were built, without Vite's transforms.
  'GET /dist/graft.js': builtFile('graft.js', 'text/javascript'),
  'GET /dist/graft-bricks.js': builtFile('graft-bricks.js', 'text/javascript'),
  'GET /dist/graft.css': builtFile('graft.css', 'text/css'),
  ...Object.fromEntries(
    LANGUAGES.map((tag) => [
      `GET /dist/graft-${tag}.js`,
      builtFile(`graft-${tag}.js`, 'text/javascript'),
    ]),
  ),

  'POST /demo/echo'({ fields, query, wantsJson }) {
    const lines = [...fields].map(([name, value]) => `${name}=${value}`)
    if (wantsJson) return { type: 'application/json', body: JSON.stringify(lines) }
    const values = { entries: lines.join('\n'), example: query.get('from') ?? '' }
    return { body: page('The server got', template('echo', values)) }
  },

  'GET /demo/cities': ({ fields }) => ({
    type: 'application/json',
    body: JSON.stringify(citiesFor(fields)),
  }),
  'GET /demo/countries': ({ fields }) =>
    fields.get('startsWith') === 'fail'
      ? { status: 500, type: 'text/plain', body: 'Failed, as asked.' }
      : { type: 'application/json', body: JSON.stringify(countriesFor(fields)) },

  'GET /demo/profile': ({ isModal }) => delay(FRAGMENT_DELAY_MS, profileForm('gardener', isModal)),
  'POST /demo/profile'({ fields, isModal }) {
    const name = fields.get('name')?.trim() ?? ''
    if (fields.has('fail')) return { status: 500, type: 'text/plain', body: 'Failed, as asked.' }
    if (!name) return profileForm(name, isModal, 'Enter a name.')
    if (name.toLowerCase() === 'admin') return profileForm(name, isModal, 'That name is taken.')
    return redirect(`/demo/saved?${new URLSearchParams({ name })}`, isModal)
  },
  'GET /demo/saved': ({ fields }) =>
    done('Profile saved', `You are now ${fields.get('name')}`, 'modal-link'),

  'POST /demo/invoice': ({ fields, isModal }) =>
    redirect(fields.get('do') === 'delete' ? '/demo/deleted' : '/demo/archived', isModal),
  'GET /demo/deleted': () => done('Invoice deleted', 'Invoice 1042 was deleted', 'confirm'),
  'GET /demo/archived': () => done('Invoice archived', 'Invoice 1042 was archived', 'confirm'),
  'GET /demo/receipt': () => done('Your receipt', 'Thank you for your order', 'auto-redirect'),

  'GET /demo/assets/stamp.css': () => ({ type: 'text/css', body: STAMP_CSS }),
  'GET /demo/assets/slow.js': () =>
    delay(SLOW_ASSET_MS, { type: 'text/javascript', body: "Graft.notify('The slow script ran')" }),
  'GET /demo/assets/missing.js': () => ({ status: 404, type: 'text/plain', body: 'Not found' }),
}
