import TomSelect from 'tom-select/base'
import tomStyles from 'tom-select/dist/css/tom-select.css?inline'
import { loadCss } from '../../dist/asset-loader/index.js'
import { autocomplete } from '../../dist/autocomplete/index.js'

const ATTACHERS = {
  Graft: (select) => autocomplete(select),
  // By default it waits 300 ms after a key, which would put its work outside the measure.
  'Tom Select': (select) => new TomSelect(select, { refreshThrottle: 0 }),
}

/** A timer of the library's, the frame that draws its result, and what follows from that. */
export async function drawn() {
  for (let frames = 0; frames < 2; frames++)
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
}

/** A plain select that the browser has drawn, as it has before a deferred script runs. */
export async function setUp(count) {
  await loadCss('/dist/graft.css')
  document.head.append(Object.assign(document.createElement('style'), { textContent: tomStyles }))
  const options = Array.from(
    { length: count },
    (_, index) => `<option value="${index}">Éntry number ${index}</option>`,
  )
  document.body.innerHTML = `<form><select name="entry"><option value=""></option>${options.join('')}</select></form>`
  await drawn()
  gc()
}

export const attach = (name) => void ATTACHERS[name](document.querySelector('select'))

export const firstOption = () => document.querySelector('[role=listbox] [role=option]')?.textContent
