// Fetches the parts that scripts/build-auto.js writes. A part's files have no imports of their own, so
// all of them are asked for at once, and each can be asked for again under a new URL.

type Exports = Record<string, unknown>
/** For each file that has arrived, what it exports. */
export type ExportsOf = Record<string, Exports | undefined>
/** A file's code. It is given the exports of the files that it needs. */
type Chunk = (exportsOf: ExportsOf) => Exports

/** For each part, the files and parts that it needs before its own file, in order. The build fills these in. */
declare const FILES: Record<string, string>
declare const HASH: string

const needsOf = FILES
const requests: Record<string, Promise<Chunk | undefined>> = {}
const failures: Record<string, number> = {}
const links: Record<string, HTMLLinkElement> = {}
export const exportsOf: ExportsOf = {}

export const isPart = (name: string): boolean => Object.hasOwn(needsOf, name)

function fetchStyles(file: string, href: string): Promise<undefined> | undefined {
  if (getComputedStyle(document.documentElement).getPropertyValue('--graft-whole')) return
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
  // Before the page's own styles, so that its layers come later and win. A second try keeps its place.
  const { head } = document
  const pagesFirst = head.querySelector(`link[rel=stylesheet]:not([href*="${HASH}"]),style`)
  links[file]?.replaceWith(link)
  if (!link.isConnected) head.insertBefore(link, pagesFirst)
  links[file] = link
  return new Promise((resolve, reject) => {
    link.onload = () => resolve(undefined)
    link.onerror = reject
  })
}

async function fetchFile(file: string): Promise<Chunk | undefined> {
  const [stem, type = 'js'] = file.split('.')
  // A browser remembers a module that failed, for as long as the page lives.
  const retry = failures[file] ? `?${failures[file]}` : ''
  const href = import.meta.resolve(`./auto/${stem}.${HASH}.${type}${retry}`)
  try {
    return type === 'js'
      ? (await import(/* @vite-ignore */ href)).default
      : await fetchStyles(file, href)
  } catch {
    failures[file] = (failures[file] ?? 0) + 1
    delete requests[file]
    const error = new Error(`Graft: ${href} could not be loaded`)
    console.warn(error)
    throw error
  }
}

const filesOf = (name: string): string[] => [
  ...(needsOf[name]?.match(/\S+/g) ?? []).flatMap(filesOf),
  name,
]

/** Resolves to a part's exports, once its styles apply. */
export async function fetchPart(part: string): Promise<Exports> {
  const files = ['core', ...filesOf(part)]
  const chunks = await Promise.all(files.map((file) => (requests[file] ??= fetchFile(file))))
  files.forEach((file, index) => (exportsOf[file] ??= chunks[index]?.(exportsOf) ?? {}))
  return exportsOf[part]!
}

/** The console has been told of a failure, once however many elements wait for the file. */
export const fetchQuietly = (part: string): Promise<unknown> => fetchPart(part).catch(() => {})
