// Which files may be served: those inside one folder, with no dot name, and of scripts only the reachable ones.
import { existsSync } from 'node:fs'
import { readFile, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path'
import { peer, serverError } from '../peers.ts'

const SCRIPT = /\.[cm]?[jt]sx?(\.map)?[. ]*$/i

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return !isAbsolute(way) && way.split(sep)[0] !== '..'
}

/** A file that the configuration names. "/manifest.json" is a way to write a path from the folder too. */
export const namedFile = (folder: string, path: string): string | undefined =>
  [resolve(join(folder, path)), resolve(path)].find((candidate) => existsSync(candidate))

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path)
  } catch {
    return undefined
  }
}

export class Assets {
  readonly #folder: string
  readonly #scriptCalls: string[]
  /** Each script's path from the folder, with the time of the version whose imports were read. */
  readonly #scripts = new Map<string, number | undefined>()

  constructor(folder: string, scriptCalls: string[]) {
    this.#folder = folder
    this.#scriptCalls = scriptCalls
  }

  get scripts(): string[] {
    return [...this.#scripts.keys()]
  }

  /** The file for a URL's path, if it may be served. */
  async find(urlPath: string): Promise<string | undefined> {
    const path = decoded(urlPath)
    const file = path && (await this.#locate(path))
    if (!file || !(SCRIPT.test(path) || SCRIPT.test(file))) return file || undefined
    const script = path.replace(/\.map$/, '')
    if (!this.#scripts.has(script)) return undefined
    // It may have been edited since.
    await this.allow(script)
    return file
  }

  /** Allows a script, and all that it leads to. Says whether it exists. */
  async allow(script: string): Promise<boolean> {
    const path = posix.join('/', script)
    const file = await this.#locate(path)
    if (!file) return false
    const { mtimeMs } = await stat(file)
    if (this.#scripts.get(path) === mtimeMs) return true
    const wanted = this.#wantedBy(await readFile(file, 'utf8'), path)
    this.#scripts.set(path, mtimeMs)
    for (const next of wanted) await this.allow(next)
    return true
  }

  #wantedBy(code: string, path: string): string[] {
    const { parse } = peer('es-module-lexer')
    let imports: string[]
    try {
      imports = parse(code)[0].flatMap(({ specifier }) =>
        specifier && /^\.{0,2}\//.test(specifier) ? specifier : [],
      )
    } catch (error) {
      throw serverError(`the imports of ${path} cannot be read: ${(error as Error).message}`, error)
    }
    const called = [...code.matchAll(/(?<![\w$])([\w$]+)\s*\(\s*(['"`])([^'"`\n]+)\2/g)]
      .filter(([, name]) => this.#scriptCalls.includes(name!))
      .map((match) => match[3]!)
    const base = new URL(encodeURI(path), 'http://assets')
    return [...imports, ...called].flatMap((specifier) => {
      const url = URL.canParse(specifier, base) && new URL(specifier, base)
      return (
        (url && url.origin === base.origin && SCRIPT.test(url.pathname) && decoded(url.pathname)) ||
        []
      )
    })
  }

  /** By its real path too, since a link may lead out of the folder or to a dotfile. */
  async #locate(path: string): Promise<string | undefined> {
    if (/\/\.|[\\:]/.test(path)) return undefined
    try {
      const [folder, file] = [
        await realpath(this.#folder),
        await realpath(join(this.#folder, path)),
      ]
      const isHidden = relative(folder, file)
        .split(sep)
        .some((name) => name.startsWith('.'))
      return isInside(folder, file) && !isHidden && (await stat(file)).isFile() ? file : undefined
    } catch {
      return undefined
    }
  }
}
