// Fetches the files that scripts/build-auto.js writes. They have no imports of their own, so all of a
// part's files are asked for at once, and each can be asked for again under a new URL.
import type { Exports } from '../build/parts.ts'
import { arrive, arrived, hasWholeStylesheet, PATIENCE_MS, within } from './parts.ts'

/** A script's default export is given the exports of the files that it builds on. */
interface Script {
  default(exportsOf: typeof arrived): Exports
}

/** For each script, the scripts that it builds on, and a star if it has a stylesheet. The build fills these in. */
declare const FILES: Record<string, string>
declare const HASH: string

const needsOf = FILES
const requests: Record<string, Promise<unknown>> = {}
/** A browser remembers a module that failed, for as long as the page lives, so a new try has a new query. */
const queries: Record<string, string> = {}
const links: Record<string, HTMLLinkElement> = {}

/** Learns what the package's modules and languages build on, and says whether a name is known then. */
export async function isModule(name: string): Promise<boolean> {
  return Object.hasOwn(Object.assign(needsOf, await fetchFiles('modules')), name)
}

function fetchStyles(file: string, href: string): Promise<unknown> | undefined {
  if (hasWholeStylesheet()) return
  // A second try keeps its place.
  const link = (links[file] ??= document.createElement('link'))
  // The link goes before the page's own styles, so that its layers come later and win.
  const pagesOwn = `link[rel=stylesheet]:not([href*="${HASH}"]),style`
  if (!link.isConnected) document.head.insertBefore(link, document.head.querySelector(pagesOwn))
  const nonce = [...document.scripts].find((script) => script.nonce)?.nonce ?? ''
  // With CORS, as for the scripts, the file passes a Cross-Origin-Embedder-Policy.
  return new Promise((onload, onerror) =>
    Object.assign(link, { nonce, crossOrigin: '', rel: 'stylesheet', href, onload, onerror }),
  )
}

async function fetchFile(file: string): Promise<unknown> {
  const [stem, type = 'js'] = file.split('.')
  // Rails' asset pipelines leave a name alone that ends like this. An import map can name another URL.
  const href =
    import.meta.resolve(`./auto/${stem}-${HASH}.digested.${type}`) + (queries[file] ?? '')
  try {
    return await (type === 'js' ? import(/* @vite-ignore */ href) : fetchStyles(file, href))
  } catch {
    queries[file] = `?${Math.random()}`
    delete requests[file]
    const error = new Error(`Graft: ${href} could not be loaded`)
    console.warn(error)
    if (type === 'js') throw error
    return undefined
  }
}

const request = (file: string): Promise<unknown> => (requests[file] ??= fetchFile(file))

function filesOf(name: string): string[] {
  const needs = needsOf[name]?.replace('*', `base.css ${name}.css`).match(/\S+/g) ?? []
  return [...needs.flatMap(filesOf), name]
}

/** Resolves to a part's exports, once its styles apply or have failed. */
export async function fetchFiles(part: string): Promise<Exports> {
  const files = ['core', ...filesOf(part)]
  const names = files.filter((file) => !file.endsWith('.css'))
  const everything = Promise.allSettled(files.map(request))
  const scripts = (await Promise.all(names.map(request))) as Script[]
  await within(PATIENCE_MS, everything)
  for (const [index, name] of names.entries())
    if (!arrived[name]) arrive(name, scripts[index]!.default(arrived))
  return arrived[part]!
}
