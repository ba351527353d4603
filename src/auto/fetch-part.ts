// Fetches the parts that scripts/build-auto.js writes. A part's files have no imports of their own, so
// all of them are asked for at once, and each can be asked for again under a new URL.

type Exports = Record<string, unknown>
/** A file's code. It is given the exports of the files that it needs. */
type Chunk = (exportsOf: Record<string, Exports>) => Exports

/** For each part, the files that it needs before its own, in order. The build fills these in. */
declare const FILES: Record<string, string>
declare const HASH: string

const loaderUrl = import.meta.url
const needsOf = FILES
const requests = new Map<string, Promise<Chunk | undefined>>()
const failures: Record<string, number> = {}
const links: Record<string, HTMLLinkElement> = {}
const exportsOf: Record<string, Exports> = {}

/** All that the parts which have arrived export. */
export const kit: Exports = {}

export const isPart = (name: string): boolean => Object.hasOwn(needsOf, name)

export const hasArrived = (part: string): boolean => part in exportsOf

function fetchStyles(file: string, href: string): Promise<undefined> | undefined {
  if (getComputedStyle(document.documentElement).getPropertyValue('--graft-whole')) return
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
  // Before the page's own styles, so that its layers come later and win. A second try keeps its place.
  const sheets = [...document.head.querySelectorAll('link[rel=stylesheet],style')]
  const next = sheets.find((sheet) => !Object.values<Element>(links).includes(sheet))
  if (links[file]?.isConnected) links[file].replaceWith(link)
  else if (next) next.before(link)
  else document.head.append(link)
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
  const { href } = new URL(`auto/${stem}.${HASH}.${type}${retry}`, loaderUrl)
  try {
    return type === 'js'
      ? (await import(/* @vite-ignore */ href)).default
      : await fetchStyles(file, href)
  } catch {
    failures[file] = (failures[file] ?? 0) + 1
    requests.delete(file)
    throw new Error(`Graft: ${href} could not be loaded`)
  }
}

/** Resolves to a part's exports, once its styles apply. */
export async function fetchPart(part: string): Promise<Exports> {
  const files = `${needsOf[part]} ${part}`.trim().split(' ')
  for (const file of files) if (!requests.has(file)) requests.set(file, fetchFile(file))
  const chunks = await Promise.all(files.map((file) => requests.get(file)))
  for (const [index, file] of files.entries()) exportsOf[file] ??= chunks[index]?.(exportsOf) ?? {}
  Object.assign(kit, exportsOf[part])
  return exportsOf[part]!
}
