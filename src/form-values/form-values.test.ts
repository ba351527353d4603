import { expect, onTestFinished, test, vi } from 'vitest'
import { formValues, watchFormValues } from './index.ts'

function formOf(markup) {
  document.body.innerHTML = `<form>${markup}</form>`
  return document.querySelector('form')
}

test('records keep their own checkboxes and multiple choices', () => {
  const row = (name, checked) => `<input name="a[][n]" value="${name}">
    <input type="hidden" name="a[][on]" value="0"><input type="checkbox" name="a[][on]" value="1" ${checked}>
    <select multiple name="a[][t]"><option selected>x<option selected>y</select>`
  expect(formValues(formOf(row('A', 'checked') + row('B', ''))).a).toEqual([
    { n: 'A', on: '1', t: ['x', 'y'] },
    { n: 'B', on: '0', t: ['x', 'y'] },
  ])
})

test.each([
  '<p data-value-transforms="[]"><input name="a[x]"></p><input name="a[y]">',
  '<p data-value-transforms="[]"><input name="a"><input name="b"></p>',
])('a wrapper that is not around exactly one field is an error: %s', (markup) => {
  expect(() => formValues(formOf(markup))).toThrow('has to wrap all of one top-level field')
})

test.each([['Bad'], [['Bad']], [{ message: 'Bad', path: 'x' }]])(
  'a function may say %j',
  (verdict) => {
    const form = formOf('<input name="a[x]">')
    const stop = watchFormValues(form, () => {}, { a: { schema: () => verdict } })
    expect(form.elements[0].validationMessage).toBe('Bad')
    stop()
    expect(form.checkValidity()).toBe(true)
  },
)

test('an event that does not bubble is heard', async () => {
  const form = formOf('<input name="a">')
  const listener = vi.fn()
  onTestFinished(watchFormValues(form, listener))
  Object.assign(form.elements[0], { value: 'x' }).dispatchEvent(new Event('input'))
  await vi.waitFor(() => expect(listener).toHaveBeenCalledWith({ a: 'x' }))
})

const SKIPPED = '<input name="at[date]" value="2027-03-28"><input name="at[time]" value="02:30">'
const IN_BERLIN = { dateTime: { timeZone: 'Europe/Berlin' } }

test('a transform’s message goes when the transform is taken out of the markup', async () => {
  const form = formOf(`<p data-value-transforms='${JSON.stringify(IN_BERLIN)}'>${SKIPPED}</p>`)
  onTestFinished(watchFormValues(form, () => {}))
  expect(form.elements[1].validationMessage).toContain('The clocks skip 02:30')
  form.firstChild.removeAttribute('data-value-transforms')
  await vi.waitFor(() => expect(form.checkValidity()).toBe(true))
})

test('and when it is taken out of the configuration, unless a watcher still has it', () => {
  const form = formOf(SKIPPED)
  const config = { at: { transforms: IN_BERLIN } }
  expect(() => formValues(form, config)).toThrow('The clocks skip 02:30')
  formValues(form)
  expect(form.checkValidity()).toBe(true)
  onTestFinished(watchFormValues(form, () => {}, config))
  formValues(form)
  expect(form.checkValidity()).toBe(false)
})

test.each([
  ['transform', 'transforms'],
  ['Transforms', 'transforms'],
  ['tranfsorms', 'transforms'],
  ['shema', 'schema'],
])('the key %s is named as a misspelling', (key, meant) => {
  expect(() => formValues(formOf('<input name="a">'), { a: { [key]: [] } })).toThrow(
    `a: "${key}" is no setting. Did you mean ${meant}?`,
  )
})

test('a key that a transform may read as its data is no error', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const config = { a: { transforms: ['firstRecord'], scheme: 'https', label: 'A' } }
  const form = formOf('<input name="a" value="x">')
  expect([formValues(form, config), formValues(form, config)]).toEqual([{ a: 'x' }, { a: 'x' }])
  expect(warn).toHaveBeenCalledOnce()
})
