// Reads and checks one layer of settings: a YAML file with its imports, or an object from script.
import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { peer, serverError } from '../peers.ts'
import { SHAPE, type Setting, type Shape } from './config.ts'
import { decodeText, unreadableLine } from './decode.ts'

export type Layer = Record<string, unknown>

interface Source {
  /** Relative paths start here. */
  folder: string
  /** Says where a key is, for a message. */
  placeOf(keys: string[]): string
}

const LARGEST_FILE = 1024 * 1024

const isRecord = (value: unknown): value is Layer =>
  !!value && Object.getPrototypeOf(value) === Object.prototype
const isSetting = (shape: Shape): shape is Setting => typeof (shape as Setting).read === 'function'

/** Sections are merged key by key. A list replaces the earlier one. */
export function overlay(below: Layer, above: Layer): Layer {
  const merged = Object.entries(above).map(([key, value]) => [
    key,
    isRecord(value) && isRecord(below[key]) ? overlay(below[key], value) : value,
  ])
  return { ...below, ...Object.fromEntries(merged) }
}

function checked(value: unknown, shape: Shape, keys: string[], source: Source): unknown {
  const refuse = (problem: string, at = keys): never => {
    throw serverError(`${source.placeOf(at)}: ${at.join('.') || 'the file'} ${problem}`)
  }
  if (value === undefined || value === null) return undefined
  if (Array.isArray(shape))
    return [value].flat().flatMap((item) => checked(item, shape[0], keys, source) ?? [])
  if (isSetting(shape)) {
    if (typeof value === 'object') refuse(`accepts ${shape.accepts}, not a list or a section`)
    const read =
      shape.read(`${value}`) ??
      refuse(`accepts ${shape.accepts}${shape.isSecret ? '' : `, not "${value}"`}`)
    return shape.isPath && read !== ':memory:' ? resolve(source.folder, `${read}`) : read
  }
  if (!isRecord(value))
    return refuse(`is a section, with the keys ${Object.keys(shape).join(', ')}`)
  const entries = Object.entries(value).map(([key, inner]) => {
    if (!Object.hasOwn(shape, key))
      refuse(`is not a setting. There are ${Object.keys(shape).join(', ')}`, [...keys, key])
    return [key, checked(inner, shape[key]!, [...keys, key], source)]
  })
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined))
}

/** The layer over what it imports. `chain` is the files that led here. */
export function layerOf(value: unknown, source: Source, chain: string[] = []): Layer {
  const { imports = [], ...own } = (checked(value, SHAPE, [], source) ?? {}) as Layer
  const imported = (imports as string[]).map((file) => {
    const problem = chain.includes(file)
      ? 'goes in a circle, back to'
      : !statSync(file, { throwIfNoEntry: false })?.isFile() && 'names no file:'
    if (problem) throw serverError(`${source.placeOf(['imports'])}: imports ${problem} ${file}`)
    return readLayer(file, chain)
  })
  return [...imported, own].reduce(overlay, {})
}

export function readLayer(file: string, chain: string[] = []): Layer {
  if (statSync(file).size > LARGEST_FILE) throw serverError(`${file} is larger than 1 MiB`)
  const bytes = readFileSync(file)
  const badLine = unreadableLine(bytes)
  if (badLine)
    throw serverError(`${file}, line ${badLine}: the encoding is unknown. Save the file as UTF-8`)
  const { text: decoded, encoding } = decodeText(bytes)
  // Text that was copied from a web page has no-break spaces in its indents and after its keys.
  const text = decoded.replace(/^[ \u00a0]*(?:-[ \u00a0]+)?(?:\w+:[ \u00a0]+)?/gm, (start) =>
    start.replaceAll('\u00a0', ' '),
  )
  if (encoding === 'windows-1252')
    console.warn(`Graft server: ${file} is not UTF-8, and was read as Windows-1252`)
  const { LineCounter, parseDocument, isMap, isScalar } = peer('yaml')
  const lineCounter = new LineCounter()
  // Every value stays text until its setting reads it, so that the password 0123 is not 123.
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    lineCounter,
    prettyErrors: false,
  })
  const lineAt = (offset: number): string => `${file}, line ${lineCounter.linePos(offset).line}`

  function refuseAt(offset: number, problem: string): never {
    const line = text.split('\n')[lineCounter.linePos(offset).line - 1] ?? ''
    const key = /^\s*([\w-]+):/.exec(line)?.[1]
    throw serverError(`${lineAt(offset)}: ${key ? `at ${key}: ` : ''}${problem}`)
  }

  // YAML would take such a password for a tag, an anchor or a comment, and lose it.
  const unquoted = /^ *(?:pass|password|secret): +([!&*#])\S/m.exec(text)
  if (unquoted) refuseAt(unquoted.index, `A value that starts with ${unquoted[1]} needs quotes`)
  const [fault] = [...document.errors, ...document.warnings]
  if (fault) refuseAt(fault.pos[0], fault.message)

  function placeOf(keys: string[]): string {
    const parent = document.getIn(keys.slice(0, -1), true)
    const key =
      isMap(parent) &&
      parent.items.find((pair) => isScalar(pair.key) && pair.key.value === keys.at(-1))?.key
    return isScalar(key) ? lineAt(key.range![0]) : file
  }

  let value: unknown
  try {
    value = document.toJS()
  } catch (error) {
    throw serverError(`${file}: ${(error as Error).message}`, error)
  }
  return layerOf(value, { folder: dirname(file), placeOf }, [...chain, file])
}
