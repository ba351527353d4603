import { PARTS } from '../derived/parts.ts'
import { notationOf } from '../formats/notation.ts'
import { simplify } from '../formats/text.ts'
import { fieldFromMarkup } from './shown/transform-field.ts'
import { transformField } from './index.ts'

/** Edits a jsdom field as a browser would. */
export function insert(field, data, inputType = 'insertText') {
  const init = { data, inputType, bubbles: true }
  field.dispatchEvent(new InputEvent('beforeinput', init))
  field.setRangeText(data, field.selectionStart, field.selectionEnd, 'end')
  field.dispatchEvent(new InputEvent('input', init))
}

/** What a fresh field comes to, before and after a commit, when a text is typed or pasted. */
export function enter(transform, text, way, options) {
  const field = document.body.appendChild(document.createElement('input'))
  const handle = transformField(field, transform, options)
  field.focus()
  const range = getSelection().getRangeAt(0)
  if (way === 'paste') insert(field, text, 'insertFromPaste')
  else for (const key of text) insert(field, key)
  const live = { text: field.value, value: handle.value }
  field.blur()
  const result = { live, text: field.value, value: handle.value }
  handle.destroy()
  // jsdom would hand the range on to the body, and walk all such ranges at each later change.
  range.selectNodeContents(document.createElement('p'))
  field.remove()
  return result
}

/** Attaches by the field's markup, with every format at hand. */
export const attachByMarkup = (field) =>
  fieldFromMarkup(field, Object.assign({}, ...PARTS.map(({ provides }) => provides)))

/** As in "1,2505": key by key, the mark was read as grouping, and one more digit made it a decimal mark. */
export function outgrowsItsGroup(text, locale = 'en') {
  const group = simplify(notationOf(locale).group)
  const [, mark] = /^\D*[1-9]\d{0,2}([.,])\d{4,}\D*$/.exec(simplify(text)) ?? []
  return mark === group
}
