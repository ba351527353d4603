import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { projectRoot } from '../../scripts/run.js'
import { pageOf } from './site.ts'

/** Pages with `data-transform`, where the manual has typed fields. */
export const TRANSFORM_RECIPES = 'e2e/cases/transform-recipes.md'

/** The code blocks under a heading of the manual. */
export function recipesFor(heading, page = 'docs/reference/hosts.md') {
  const manual = readFileSync(join(projectRoot, page), 'utf8')
  const section = manual.split(/^## /m).find((text) => text.startsWith(heading))
  return [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code)
}

/** Bundles files as if they were in a folder: by default in the project, where `graftkit` is the built package. The first is the entry. */
export async function bundle(
  files,
  { ssr = false, folder = join(projectRoot, 'e2e'), root = projectRoot } = {},
) {
  const sources = new Map(Object.entries(files).map(([name, code]) => [join(folder, name), code]))
  const [input] = sources.keys()
  const inMemory = {
    name: 'in-memory',
    enforce: 'pre',
    resolveId: (id) => [id, join(folder, id)].find((path) => sources.has(path)),
    load: (id) => sources.get(id),
  }
  const { output } = await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [inMemory, vue()],
    // StrictMode and the frameworks' warnings exist only in development builds.
    define: { 'process.env.NODE_ENV': '"development"' },
    ssr: { noExternal: true },
    build: { write: false, minify: false, modulePreload: false, ssr, rolldownOptions: { input } },
  })
  return output[0].code
}

/** The host libraries write HTML and styles themselves, so their pages cannot have the strict policy. */
export const hostPage = (body, head) => ({
  headers: { 'Content-Security-Policy': "default-src 'self' data: 'unsafe-inline' 'unsafe-eval'" },
  body: pageOf(body, { head }),
})

export const APP_SCRIPT = '<script type="module" src="/app.js"></script>'

export const libraryFile = (path) => readFileSync(join(projectRoot, 'node_modules', path), 'utf8')

/** Serves files of real libraries under `/lib/`, and gives the tags that load them. */
export function serveLibraries(site, ...paths) {
  const tags = paths.map((path) => {
    site.route(`/lib/${path}`, libraryFile(path))
    return path.endsWith('.css')
      ? `<link rel="stylesheet" href="/lib/${path}">`
      : `<script src="/lib/${path}"></script>`
  })
  return tags.join('')
}

export const UJS = '@rails/ujs/app/assets/javascripts/rails-ujs.js'
export const BOOTSTRAP = [
  'bootstrap/dist/css/bootstrap.css',
  'bootstrap/dist/js/bootstrap.bundle.js',
]
