import { renderBrick } from '../../dist/bricks/index.js'
import { formValues } from '../../dist/form-values/index.js'

const ROW = {
  brick: 'li',
  if: '<% DATA.id >= 0 %>',
  transform: { title: 'Row @{id}' },
  slots: {
    default: {
      bricks: [{ brick: 'b', transform: { textContent: '<% DATA.tree?.name ?? "" %>' } }],
    },
  },
}

function time(count, action) {
  gc()
  const start = performance.now()
  const made = action()
  const elapsed = performance.now() - start
  if (made !== count) throw new Error(`${made} results, where ${count} were due`)
  return elapsed
}

export function run(count) {
  const ids = [...Array(count).keys()]
  const form = Object.assign(document.createElement('form'), { hidden: true })
  form.innerHTML = ids.map((id) => `<input name="field${id}[0][value]" value="${id}">`).join('')
  document.body.replaceChildren(form)
  const config = Object.fromEntries(
    ids.map((id) => [`field${id}`, { transforms: ['mainProperty'], schema: Boolean }]),
  )
  const data = ids.map((id) => ({ id, tree: { name: 'Plum' } }))
  return {
    fields: time(count, () => Object.keys(formValues(form, config)).length),
    rows: time(
      count,
      () =>
        renderBrick({ brick: 'ul', properties: { useBrick: ROW, data: '@{}' } }, data).children
          .length,
    ),
  }
}
