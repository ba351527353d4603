import { loadCss } from '../../dist/asset-loader/index.js'
import { autocomplete } from '../../dist/autocomplete/index.js'
import { ContentEditable } from '../../dist/contenteditable/index.js'

const SENTENCE = 'The quick brown fox jumps over the lazy dog again '

/** 100,000 characters in some lines, with the caret in the middle. */
export function fill(whiteSpace, lines, usesGraft) {
  const text = `${SENTENCE.repeat(2000 / lines).trim()}\n`.repeat(lines)
  const element = document.body.appendChild(document.createElement('div'))
  Object.assign(element.style, { whiteSpace, height: '400px', overflow: 'auto' })
  const editable = new ContentEditable(element)
  editable.setText(text)
  if (!usesGraft) editable.destroy()
  element.contentEditable = 'true'
  element.focus()
  const node = element.childNodes[whiteSpace === 'normal' ? lines : 0]
  getSelection().collapse(node, whiteSpace === 'normal' ? 10 : text.length / 2 + 10)
}

/** 10,000 options. With `multiple`, every twentieth is chosen. */
export async function offerOptions(multiple = false) {
  await loadCss('/dist/graft.css')
  const select = document.body.appendChild(document.createElement('select'))
  select.multiple = multiple
  for (let index = 0; index < 10_000; index++) {
    const isChosen = multiple && index % 20 === 0
    select.add(new Option(`Éntry number ${index}`, index, isChosen, isChosen))
  }
  autocomplete(select)
  document.querySelector('input').focus()
}
