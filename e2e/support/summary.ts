import { SINK } from './site.ts'

export const json = (value) => ({
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(value),
})

export const USERS = [
  [3, 'Bobby'],
  [2, 'Bob'],
  [1, 'Alice'],
  [4, 'Ann'],
  [5, 'Ann'],
]

/** A summary endpoint over some records. */
export const summaryOf =
  (records) =>
  ({ search }) => {
    const { startsWith, limit, offset } = Object.fromEntries(new URLSearchParams(search))
    const found = records.filter(([, label]) =>
      label.toLowerCase().startsWith(startsWith.toLowerCase()),
    )
    const end = +offset + +limit
    return json([...found.slice(offset, end), ...(found.length > end ? [[0, '...']] : [])])
  }

export const formAround = (control) =>
  `<main><h1>Form</h1><form method="post" action="/save" target="sink"><label for="owner">Owner</label>
  ${control}<button>Save</button><button type="reset">Reset</button></form></main>${SINK}`

export const ownerInput = (attributes = '', url = '/users') =>
  `<input id="owner" name="owner" data-autocomplete="${url}" data-submit-as="owner_id" ${attributes}>`

/** The visible text, the submitted id, and whether the form is valid. */
export const ownerOf = (page) =>
  page.evaluate(() => [
    $('[role=combobox]').value,
    new FormData($('form')).getAll('owner_id').join(),
    $('form').matches(':valid'),
  ])
