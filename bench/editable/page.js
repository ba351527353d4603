import { autocomplete } from '../../dist/autocomplete/index.js'
import { ContentEditable } from '../../dist/contenteditable/index.js'

const LINE = 'The quick brown fox jumps over the lazy dog again\n'
const TEXT = LINE.repeat(100_000 / LINE.length)

/** 100,000 characters in 2,000 lines, with the caret in the middle. */
export function fill(whiteSpace, usesGraft) {
  const element = document.body.appendChild(document.createElement('div'))
  Object.assign(element.style, { whiteSpace, height: '400px', overflow: 'auto' })
  const editable = new ContentEditable(element)
  editable.setText(TEXT)
  if (!usesGraft) editable.destroy()
  element.contentEditable = 'true'
  element.focus()
  const node = element.childNodes[whiteSpace === 'normal' ? 2000 : 0]
  getSelection().collapse(node, whiteSpace === 'normal' ? 10 : TEXT.length / 2 + 10)
}

export function offerOptions() {
  const select = document.body.appendChild(document.createElement('select'))
  for (let index = 0; index < 10_000; index++)
    select.add(new Option(`Éntry number ${index}`, index))
  autocomplete(select)
  document.querySelector('input').focus()
}
