import { accepted, flagged, optionError, type Reading } from './reading.ts'
import { readWith, simplify } from './text.ts'

/** A pattern's places: a string is a literal, and a regular expression is a slot. */
export type Mask = (string | RegExp)[]

const ALPHANUMERIC = /[\p{L}\d]/u
const SLOTS: Record<string, RegExp> = { '9': /\d/, a: /\p{L}/u, '*': ALPHANUMERIC }
export const PUNCTUATION = /[\p{P}\p{Sm} ]/u

export const isLiteral = (place: unknown): place is string => typeof place === 'string'

export function maskOf(pattern: string): Mask {
  const places = isLiteral(pattern) ? (pattern.match(/\\?./gsu) ?? []) : []
  const mask = places.map((place) => SLOTS[place] ?? place.replace(/^\\/, ''))
  if (mask.every(isLiteral) || mask.includes('')) {
    throw optionError('mask', 'a pattern with a 9, a or *, and no \\ at its end', pattern)
  }
  return mask
}

export interface Fit {
  /** The characters in slots. */
  data: string[]
  /** How many places the text reaches over. */
  reach: number
}

/** Lays a simplified text along the mask. `takesLiterals` lets a letter or digit be a literal. */
function lay(mask: Mask, text: string, takesLiterals: boolean): Fit | undefined {
  const data: string[] = []
  let reach = 0
  let isInsideWord = false
  for (const sign of text) {
    let slot = reach
    while (isLiteral(mask[slot])) slot++
    const literals = (mask.slice(reach, slot) as string[]).map((place) =>
      simplify(place).toLowerCase(),
    )
    const word = literals.findIndex((literal) => ALPHANUMERIC.test(literal))
    const same = literals.indexOf(sign.toLowerCase())
    const isAlphanumeric = ALPHANUMERIC.test(sign)
    if (same >= 0 && (word < 0 || same < word || (same === word && takesLiterals))) {
      reach += same + 1
      isInsideWord ||= isAlphanumeric || sign === '+'
    } else if (PUNCTUATION.test(sign)) {
      if (literals.length && word) reach++
      else if (!literals.length && !isLiteral(mask[reach - 1])) return
    } else {
      // Part of a literal "+49" cannot be there without the rest.
      if ((isInsideWord && word >= 0) || !(mask[slot] as RegExp | undefined)?.test(sign)) return
      data.push(sign)
      reach = slot + 1
      isInsideWord = false
    }
  }
  return { data, reach }
}

export const isFull = (mask: Mask, data: string[]): boolean =>
  data.length >= mask.filter((place) => !isLiteral(place)).length

/** How a text fits the mask, if it does. In `+1 999`, a first 1 may be the literal or a digit. */
export function fitMask(mask: Mask, text: string): Fit | undefined {
  const fit = lay(mask, text, true)
  if (fit && (isFull(mask, fit.data) || fillMask(mask, fit.data, fit.reach) === text)) return fit
  const bare = lay(mask, text, false)
  return !fit || (bare && isFull(mask, bare.data)) ? bare : fit
}

/** Puts characters in the slots, with the literals between them and those within `reach`. */
export function fillMask(mask: Mask, data: string[], reach = 0): string | undefined {
  const end = isFull(mask, data) ? mask.length : reach
  let text = ''
  let used = 0
  for (let index = 0; used < data.length || index < end; index++) {
    const place = mask[index]
    if (!isLiteral(place) && !place?.test(data[used]!)) return
    text += isLiteral(place) ? place : data[used++]
  }
  return text
}

export function masksOf(patterns: string | readonly string[]): Mask[] {
  if (Array.isArray(patterns) && !patterns.length)
    throw optionError('mask', 'at least one pattern', '')
  return [patterns].flat().map(maskOf)
}

/** The first mask that a text completes, or else the first that it fits so far. */
export function chooseMask(masks: Mask[], text: string): { mask: Mask; fit: Fit } | undefined {
  const fitting = masks.flatMap((mask) => {
    const fit = fitMask(mask, text)
    return fit ? [{ mask, fit }] : []
  })
  return fitting.find(({ mask, fit }) => isFull(mask, fit.data)) ?? fitting[0]
}

/** Writes characters into the first mask that they complete, or else the first that takes them. */
export function fillAnyMask(masks: Mask[], data: string[]): string | undefined {
  const taking = masks.filter((mask) => fillMask(mask, data) !== undefined)
  const mask = taking.find((one) => isFull(one, data)) ?? taking[0]
  return mask && fillMask(mask, data)
}

const patternOf = (mask: Mask): string =>
  mask
    .map((place) =>
      isLiteral(place) ? place : Object.keys(SLOTS).find((key) => SLOTS[key] === place),
    )
    .join('')

export function readMasked(text: string, masks: Mask[]): Reading<string> {
  return readWith(text, (plain) => {
    const { mask, fit } = chooseMask(masks, plain) ?? {}
    if (mask && fit && isFull(mask, fit.data))
      return accepted(fillMask(mask, fit.data)!, fit.data.join(''))
    const pattern = masks.map(patternOf).join(' | ')
    return flagged(text, fit ? 'maskIncomplete' : 'maskMisfit', { pattern })
  })
}

/** Reads a text against a pattern, or any of several. The value is the text without the literals. */
export const readMask = (text: string, patterns: string | readonly string[]): Reading<string> =>
  readMasked(text, masksOf(patterns))

/** Writes a value into a mask. One that does not fit comes back as it is. */
export const writeMask = (value: string, patterns: string | readonly string[]): string =>
  fillAnyMask(masksOf(patterns), [...value]) ?? value
