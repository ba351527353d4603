import { formAround, json } from './summary.ts'

export const PLACES = `<option value="1">Bern</option><option value="2" selected>Oslo</option>
  <optgroup label="Maine"><option value="3">Portland</option><option value="4" disabled>Bangor</option></optgroup>
  <optgroup label="Oregon"><option value="5">Portland</option><option value="6">Salem</option></optgroup>`

export const selectWith = (attributes = '', options = PLACES, url = '') =>
  formAround(
    `<select id="owner" name="owner_id" data-autocomplete="${url}" ${attributes}>${options}</select>`,
  )

/** Until its part has come, the select has this role and name itself. */
export const boxOf = (page) =>
  page.getByRole('combobox', { name: 'Owner', exact: true }).and(page.locator('input'))
export const optionsOf = (page) => page.locator('.graft-autocomplete').getByRole('option')
export const chipsOf = (page) => page.locator('.graft-chip')
export const removerOf = (page, label) => page.getByRole('button', { name: `Remove ${label}` })
export const spokenOf = (page) => page.locator('.graft-announcer')

/** A Select2 endpoint over some records, with two to a page. */
export const select2Of =
  (records) =>
  ({ search }) => {
    const { term, page } = Object.fromEntries(new URLSearchParams(search))
    const found = records.filter(([, text]) => text.toLowerCase().includes(term.toLowerCase()))
    const results = found.slice(page * 2 - 2, page * 2).map(([id, text]) => ({ id, text }))
    return json({ results, pagination: { more: found.length > page * 2 } })
  }

export const logChanges = (page) =>
  page.evaluate(() =>
    addEventListener('change', ({ target }) =>
      log.push(`${target.name}=${new FormData(target.form).getAll(target.name)}`),
    ),
  )
