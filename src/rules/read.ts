// Reads a block of rules one by one, so that a slip in one neither hides its place nor costs the others.
import { isObject, type Rule } from './apply.ts'

const TEXT = String.raw`"(?:\\.|[^"\\\n])*"`
const RULE = new RegExp(String.raw`${TEXT}\s*:\s*\{(?:${TEXT}|[^{}"])*\}`, 'g')
const ENDS_IN_COMMENT = /\/\/.*$|\/\*(?![^]*\*\/)/

export interface Reading {
  rules: Rule[]
  problems: string[]
}

/** Between strings, the spaces that an editor or a web page may have left are spaces. */
const tidy = (text: string): string =>
  text.replace(new RegExp(String.raw`${TEXT}|[^\S\n]|\u200b`, 'g'), (part) =>
    part[1] ? part : ' ',
  )

function parse(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return undefined
  }
}

export function readRules(written: string): Reading {
  const text = tidy(written.replace(/\r\n?/g, '\n'))
  const whole = text.trim() ? parse(text) : {}
  if (whole !== undefined && !isObject(whole))
    return { rules: [], problems: ['the JSON has to be an object, with a selector for each key'] }

  const reading: Reading = { rules: [], problems: [] }
  function complain(index: number): void {
    const before = text.slice(0, index).trimStart().split('\n')
    const line = text.trimStart().split('\n')[before.length - 1]!.trim().slice(0, 80)
    reading.problems.push(`the JSON is not valid at line ${before.length}: ${line}`)
  }
  function checkGap(start: number, end: number | undefined, expected: string): void {
    const gap = text.slice(start, end)
    if (gap.trim() === expected) return
    const stray = gap.search(/[^\s,{}]/)
    complain(stray < 0 ? Math.max(0, start - 1) : start + stray + 1)
  }

  let end = 0
  for (const { 0: rule, index } of text.matchAll(RULE)) {
    if (ENDS_IN_COMMENT.test(text.slice(end, index))) continue
    checkGap(end, index, end ? ',' : '{')
    const parsed = parse(`{${rule}}`)
    if (parsed) reading.rules.push(...Object.entries(parsed))
    else complain(index + 1)
    end = index + rule.length
  }
  checkGap(end, undefined, '}')
  // Valid JSON of another shape gets its errors by name. A selector that stands twice counts twice.
  return whole && reading.problems[0] ? { rules: Object.entries(whole), problems: [] } : reading
}
