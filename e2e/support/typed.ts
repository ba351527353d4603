import { perform } from './keyboard.ts'
import { focusAt } from './fields.ts'
import { SINK } from './site.ts'
import { expect } from './test.ts'

export const GERMAN = { root: 'lang="de"' }

export const formOf = (controls, attributes = '') =>
  `<main><h1>Form</h1><form method="post" action="/save" target="sink" ${attributes}>${controls}<button>Save</button></form></main>${SINK}`

export const typed = (type, attributes = '') =>
  `<input id="field" name="v" aria-label="Field" data-graft-type="${type}" ${attributes}>`

/** What the box shows with `|` at the caret, what scripts and the form get, and whether it is flagged. */
export const stateOf = (page) =>
  page.evaluate(() => {
    const field = $('#field')
    const { value, selectionStart: start, selectionEnd: end } = field
    const text = Reflect.get(HTMLInputElement.prototype, 'value', field)
    const selected = text.slice(start, end)
    const marked = `${text.slice(0, start)}|${selected && `${selected}|`}${text.slice(end)}`
    return {
      text,
      marked,
      value,
      sent: new FormData(field.form).get('v'),
      isFlagged: !field.validity.valid,
    }
  })

/** With real keys, since in Firefox `fill()` is a script that assigns `value`. */
export async function retype(field, keys) {
  await field.press('Control+a')
  await field.press('Delete')
  await field.pressSequentially(keys)
}

export const postsOf = (site) =>
  site.requestsTo('/save').map(({ body }) => decodeURIComponent(body))

/** The cases that have a format, in the typed spelling. Cents become money, whose value is in whole units. */
export function typedCases(cases) {
  return cases.flatMap((entry) => {
    const format = /data-transform="(cents|money|decimal|phone|date|time|card|expiry|iban)"/.exec(
      entry.attributes,
    )?.[1]
    if (!format && !entry.attributes.includes('data-mask')) return []
    const isCents = format === 'cents'
    const rest = entry.attributes
      .replace(`data-transform="${format}"`, '')
      .replace(/data-value="(\d+)"/, (all, value) =>
        isCents ? `data-value="${value / 100}"` : all,
      )
    return {
      ...entry,
      isCents,
      attributes: `data-graft-type="${isCents ? 'money' : (format ?? 'mask')}" ${rest}`,
    }
  })
}

export async function runTypedCase(
  { page, open },
  { lang = 'en-US', attributes, isCents, start, steps, text, value },
) {
  const initial = start === undefined ? '' : ` value="${start.replaceAll('|', '')}"`
  const isFresh = steps.some(([action, key]) => action === 'press' && key.endsWith('+z'))
  const field = `<input id="field" name="v" aria-label="Field" ${attributes}${initial}>`
  await open(formOf(field), { root: `lang="${lang}"`, isFresh })
  const first = await stateOf(page)
  await focusAt(page, start)
  await perform(page, steps)
  const state = await stateOf(page)
  if (text !== undefined) expect(text.includes('|') ? state.marked : state.text).toBe(text)
  expect(state.sent).toBe(state.value)
  // An untouched field gives what was written.
  if (
    value === undefined ||
    (state.text === first.text && state.value === first.value && first.value)
  )
    return
  expect(state.isFlagged).toBe(value === null)
  if (value === null) return expect(state.value).not.toBe('')
  expect(isCents ? state.value.replace('.', '').replace(/^(-?)0+(?=\d)/, '$1') : state.value).toBe(
    value,
  )
}
