// Finds the records that a pasted list names.
import { labelled, type Fold } from '../list/labels.ts'
import { recordsFor, type Search } from '../list/search.ts'
import type { PageSource, Suggestion } from '../source.ts'

/** Each may cost a request. A longer list is left in the box as it is. */
const MOST_PIECES = 1000
/** A label is looked for with up to this many commas in it. */
const MOST_COMMAS = 5

const LINE_BREAK = /[\t-\r\u2028\u2029]/
/** Splits behind each comma or semicolon, in any script, unless it is between quotes. */
const SOFT_BREAK = /(?<=[,;，；、،؛])(?![^"]*[^"\s,;]"\s*(?:[,;]|$))/

export const isList = (text: string): boolean =>
  LINE_BREAK.test(text) || SOFT_BREAK.test(`${text} `)

/** Without the separator at its end, or the quotes that a spreadsheet puts around it. */
const labelIn = (pieces: string[]): string =>
  pieces
    .join('')
    .replace(/[,;，；、،؛]\s*$/, '')
    .trim()
    .replace(/^"([^"]*)"?$/, '$1')

/** One label of a list. `named` are the records that have it, and `search` is missing after a failure. */
export interface Item {
  text: string
  named: Suggestion[]
  search?: Search
}

interface Lookup {
  source: PageSource
  limit: number
  foldOf(text: string): Fold
}

/** The longest label at the start of some pieces, and how many of them it takes. */
async function firstItemOf(
  pieces: string[],
  { source, limit, foldOf }: Lookup,
): Promise<[Item, number]> {
  const text = labelIn(pieces.slice(0, 1))
  const first = await recordsFor(source, text, limit)
  let best: [Item, number] = [{ text, named: [], search: first }, 1]
  let search = first
  for (let count = 1; search && count <= pieces.length; count++) {
    const label = labelIn(pieces.slice(0, count))
    // An answer with all the labels that start so has the longer ones too.
    if (count > 1 && !search.isComplete) search = await recordsFor(source, label, limit)
    const named = labelled(search?.known ?? [], label, false, foldOf(label))
    if (named[0]) best = [{ text: label, named, search }, count]
  }
  return best
}

export async function* itemsOf(list: string, lookup: Lookup): AsyncGenerator<Item> {
  const lines = list
    .split(LINE_BREAK)
    .map((line) => line.split(SOFT_BREAK).filter((piece) => labelIn([piece])))
  if (lines.flat().length > MOST_PIECES) return yield { text: list, named: [] }
  for (const pieces of lines) {
    while (pieces.length) {
      const [item, count] = await firstItemOf(pieces.slice(0, MOST_COMMAS + 1), lookup)
      pieces.splice(0, count)
      yield item
    }
  }
}
