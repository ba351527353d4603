// Fetches the parts that scripts/build-auto.js writes. A part's files have no imports of their own, so
// all of them are asked for at once, and each can be asked for again under a new URL.

type Exports = Record<string, unknown>
/** For each file that has arrived, what it exports. */
export type ExportsOf = Record<string, Exports | undefined>

/** A script's default export is given the exports of the files that it needs. A stylesheet has none. */
interface Arrival {
  default?(exportsOf: ExportsOf): Exports
}

/**
 * For each part, the files and parts that it needs before its own file, in order. A star stands for its
 * stylesheet. The build fills these in.
 */
declare const FILES: Record<string, string>
declare const HASH: string

const needsOf = FILES
const requests: Record<string, Promise<Arrival | undefined>> = {}
/** A browser remembers a module that failed, for as long as the page lives, so a new try has a new query. */
const queries: Record<string, string> = {}
const links: Record<string, HTMLLinkElement> = {}
export const exportsOf: ExportsOf = {}

export const isPart = (name: string): boolean => Object.hasOwn(needsOf, name)

function fetchStyles(file: string, href: string): Promise<object> | undefined {
  if (getComputedStyle(document.documentElement).getPropertyValue('--graft-whole')) return
  // A second try keeps its place.
  const link = (links[file] ??= document.createElement('link'))
  // The link goes before the page's own styles, so that its layers come later and win.
  const pagesOwn = `link[rel=stylesheet]:not([href*="${HASH}"]),style`
  if (!link.isConnected) document.head.insertBefore(link, document.head.querySelector(pagesOwn))
  return new Promise((onload, onerror) =>
    Object.assign(link, { rel: 'stylesheet', href, onload, onerror }),
  )
}

async function fetchFile(file: string): Promise<Arrival | undefined> {
  const [stem, type = 'js'] = file.split('.')
  const href = import.meta.resolve(`./auto/${stem}.${HASH}.${type}${queries[file] ?? ''}`)
  try {
    return await (type === 'js' ? import(/* @vite-ignore */ href) : fetchStyles(file, href))
  } catch {
    queries[file] = `?${Math.random()}`
    delete requests[file]
    const error = new Error(`Graft: ${href} could not be loaded`)
    console.warn(error)
    throw error
  }
}

function filesOf(name: string): string[] {
  const needs = needsOf[name]?.replace('*', `base.css ${name}.css`).match(/\S+/g) ?? []
  return [...needs.flatMap(filesOf), name]
}

/** Resolves to a part's exports, once its styles apply. */
export async function fetchPart(part: string): Promise<Exports> {
  const files = ['core', ...filesOf(part)]
  const arrivals = await Promise.all(files.map((file) => (requests[file] ??= fetchFile(file))))
  files.forEach((file, index) => (exportsOf[file] ??= arrivals[index]?.default?.(exportsOf)))
  return exportsOf[part]!
}

/** The console has been told of a failure, once however many elements wait for the file. */
export const fetchQuietly = (part: string): Promise<unknown> => fetchPart(part).catch(() => {})
