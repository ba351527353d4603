import { expect, test, vi } from 'vitest'
import { modalForm } from '../index.ts'

// Users run their own tests in jsdom, which has no showModal().
test.each([
  ['a submit', (form) => form.requestSubmit()],
  ['the about:blank link', (form) => form.querySelector('a').click()],
])('%s removes #modal', async (_, act) => {
  document.body.innerHTML = '<div id="modal"><form><a href="about:blank">Cancel</a></form></div>'
  const form = document.querySelector('form')
  form.addEventListener('submit', (event) => event.preventDefault())
  modalForm(form)
  expect(document.querySelector('dialog').open).toBe(true)
  act(form)
  await vi.waitFor(() => expect(document.body.innerHTML).toBe(''))
})
