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
