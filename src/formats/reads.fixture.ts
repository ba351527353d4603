import { expect, test } from 'vitest'
import * as exported from './index.ts'

export const formats = { ...exported }

const outcome = ({ problem, value }) => problem ?? value

/** Each row is what the texts come to, and then those texts. */
export function reads(reader, options, rows) {
  const cases = rows.flatMap(([expected, ...texts]) => texts.map((text) => [text, expected]))
  test.each(cases)(`${reader} with ${JSON.stringify(options)}: %j`, (text, expected) => {
    expect(outcome(formats[reader](text, options))).toBe(expected)
  })
}
