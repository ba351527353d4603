// What a user's own tests do. The two test files run it under jsdom and under happy-dom.
import { screen } from '@testing-library/dom'
import { cleanup, render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createElement as h, useState } from 'react'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { notify, register, toMoney } from './index.ts'
import { Autocomplete, Field, Modal } from './react/index.ts'

function open(markup) {
  document.body.innerHTML = `<form>${markup}</form>`
  onTestFinished(register())
  return userEvent.setup()
}

const sent = (name) => new FormData(document.querySelector('form')).get(name)

export function testAsAUser() {
  afterEach(cleanup)

  test.each([
    ['type="number"', ['1234.5', '{Backspace}75'], '48.137'],
    ['data-graft-type="decimal"', ['1234,5', '{Backspace}75'], '48,137'],
  ])('user.type gives <input %s> the same values', async (attributes, [first, more], shown) => {
    const user = open(`<input lang="de" aria-label="Amount" value="48.137" ${attributes}>`)
    const field = screen.getByLabelText('Amount')
    expect([field.value, Reflect.get(HTMLInputElement.prototype, 'value', field)]).toEqual([
      '48.137',
      shown,
    ])
    await user.clear(field)
    expect(field.value).toBe('')
    await user.type(field, first)
    await user.tab()
    expect(field.value).toBe('1234.5')
    await user.type(field, more)
    expect(field.value).toBe('1234.75')
  })

  test.each([
    ['data-mask="99/99/9999"', '12x052024', '12/05/2024', 10],
    ['data-mask="99/99/9999"', '1205{Backspace}{Backspace}3', '12/3', 4],
    ['data-transform="money"', '1234567.8', '1,234,567.8', 11],
    ['data-transform="money" value="1234.5"', '{Home}{ArrowRight}789', '1,789,234.50', 5],
    ['data-transform="money" value="1234.5"', '{Home}{Delete}{Delete}', '34.50', 0],
    ['data-transform="phone"', '2125550123', '(212) 555-0123', 14],
    ['data-transform="upper"', 'ac{ArrowLeft}bb', 'ABBC', 3],
  ])('typing into <input %s>: %s', async (attributes, keys, text, caret) => {
    const user = open(`<input ${attributes}>`)
    const input = screen.getByRole('textbox')
    await user.type(input, keys)
    expect([input.value, input.selectionStart]).toEqual([text, caret])
  })

  test('a paste and a blur finish an amount, with one change', async () => {
    const user = open('<input name="price" value="5" data-transform="money">')
    const input = screen.getByRole('textbox')
    const onChange = vi.fn()
    input.addEventListener('change', onChange)
    await user.clear(input)
    await user.paste('$1234.5')
    await user.tab()
    expect([input.value, sent('price'), onChange.mock.calls.length]).toEqual([
      '1,234.50',
      '1234.50',
      1,
    ])
  })

  test('a searchable select lists its options, and takes one', async () => {
    const user = open(
      '<select name="city" data-autocomplete><option value=""></option><option value="be">Bern</option><option value="os">Oslo</option></select>',
    )
    await user.type(screen.getByRole('combobox'), 'o')
    await user.click(await screen.findByRole('option', { name: 'Oslo' }))
    expect([screen.getByRole('combobox').value, sent('city')]).toEqual(['Oslo', 'os'])
  })

  test('a searchable select starts on its choice, follows a script and a reset, and comes to rest', async () => {
    open(
      '<select name="city" data-autocomplete><option value="be">Bern</option><option value="os" selected>Oslo</option></select>',
    )
    const input = screen.getByRole('combobox')
    expect(input.value).toBe('Oslo')
    document.querySelector('select').value = 'be'
    document.querySelector('select').className = 'wide'
    await vi.waitFor(() => expect([input.value, input.className]).toEqual(['Bern', 'wide']))
    document.querySelector('form').reset()
    await vi.waitFor(() => expect([input.value, sent('city')]).toEqual(['Oslo', 'os']))
  })

  test('a multiple select takes and removes choices', async () => {
    const user = open(
      '<select name="city" multiple data-autocomplete><option value="be" selected>Bern</option><option value="os">Oslo</option></select>',
    )
    await user.type(screen.getByRole('combobox'), 'o')
    await user.click(await screen.findByRole('option', { name: 'Oslo' }))
    await user.click(screen.getByRole('button', { name: 'Remove Bern' }))
    expect(screen.getAllByRole('listitem').map((chip) => chip.textContent)).toEqual(['Oslo'])
    expect(document.querySelector('select').value).toBe('os')
  })

  test('a component over a select shows its value as soon as it is rendered', () => {
    document.body.replaceChildren()
    const options = ['a', 'b'].map((value) => h('option', { value }, value))
    render(h(Autocomplete, { value: 'b' }, ...options))
    expect(screen.getByRole('combobox').value).toBe('b')
  })

  test('an editable takes keys', async () => {
    const user = open('<div data-editable data-submit-as="note"></div>')
    await user.type(screen.getByRole('textbox'), 'ab c{Backspace}d{Enter}e')
    expect(sent('note')).toBe('ab d\ne')
  })

  test('a question can be answered, and a notification found', async () => {
    const user = open('<button type="button" data-confirm="Sure?">Delete</button>')
    screen.getByText('Delete').onclick = () => notify('Gone')
    await user.click(screen.getByText('Delete'))
    await user.click(screen.getByRole('button', { name: 'OK' }))
    expect((await screen.findByRole('listitem')).textContent).toBe('Gone')
  })

  test('React’s own onChange hears the formatted text', async () => {
    document.body.replaceChildren()
    function Price() {
      const [text, setText] = useState('')
      const onChange = ({ target }) => setText(target.value)
      return h('p', null, h('input', { 'data-transform': 'money', value: text, onChange }), text)
    }
    render(h(Price))
    onTestFinished(register())
    await userEvent.type(screen.getByRole('textbox'), '12345')
    expect(screen.getByRole('paragraph').textContent).toBe('12,345')
  })

  test('the React components report their values', async () => {
    document.body.replaceChildren()
    function Order() {
      const [price, setPrice] = useState(5)
      const [owner, setOwner] = useState(null)
      const [isOpen, setOpen] = useState(true)
      return h(
        'div',
        null,
        h(
          Modal,
          { open: isOpen, onClose: () => setOpen(false) },
          h(Field, { transform: toMoney(), value: price, onValueChange: setPrice }),
          h(Autocomplete, { source: () => [[4, 'Cy']], value: owner, onValueChange: setOwner }),
        ),
        h('p', null, `${price} ${owner} ${isOpen}`),
      )
    }
    render(h(Order))
    const user = userEvent.setup()
    await user.clear(screen.getByRole('textbox'))
    await user.keyboard('12345.6')
    expect(screen.getByRole('textbox').value).toBe('12,345.6')
    await user.type(screen.getByRole('combobox'), 'c')
    await user.click(await screen.findByRole('option'))
    await user.keyboard('{Escape}')
    expect(screen.getByRole('paragraph').textContent).toBe('12345.6 4 false')
  })
}
