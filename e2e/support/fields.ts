import { perform } from './keyboard.ts'
import { SINK } from './site.ts'
import { expect } from './test.ts'

export const formWith = (attributes, more = '') =>
  `<main><h1>Form</h1><form method="post" action="/save" target="sink">
  <label for="field">Field</label><input id="field" name="text" data-submit-as="value" ${attributes}>
  ${more}<button>Save</button></form></main>${SINK}`

/** The text with `|` at the caret, and the submitted value, which is `null` if it is flagged. */
export const stateOf = (page) =>
  page.evaluate(() => {
    const { value, selectionStart: start, selectionEnd: end, validationMessage, form } = $('#field')
    const [submitted, second] = new FormData(form).getAll('value')
    const selected = value.slice(start, end)
    return {
      text: value,
      marked: `${value.slice(0, start)}|${selected && `${selected}|`}${value.slice(end)}`,
      value: second ?? (validationMessage && submitted === '' ? null : submitted),
    }
  })

/** Focuses the field, and selects what is between the `|` marks of `start`. */
export async function focusAt(page, start) {
  await page.evaluate(() => $('#field').focus())
  const [head, selected, tail] = start?.split('|') ?? []
  if (selected === undefined) return
  const range = [head.length, head.length + (tail === undefined ? 0 : selected.length)]
  await page.evaluate(([from, to]) => $('#field').setSelectionRange(from, to), range)
}

export async function runCase(
  { page, open },
  { lang = 'en-US', attributes, start, steps, text, value },
) {
  const initial = start === undefined ? '' : ` value="${start.replaceAll('|', '')}"`
  // The browser's undo history belongs to the page, and would hold the edits of earlier cases.
  const isFresh = steps.some(([action, key]) => action === 'press' && key.endsWith('+z'))
  await open(formWith(attributes + initial), { root: `lang="${lang}"`, isFresh })
  await focusAt(page, start)
  await perform(page, steps)
  const state = await stateOf(page)
  if (text !== undefined) expect(text.includes('|') ? state.marked : state.text).toBe(text)
  if (value !== undefined) expect(state.value).toBe(value)
}
