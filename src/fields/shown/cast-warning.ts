import type { FieldState } from '../engine/state.ts'

type Assigner = (value: unknown) => void

const warned = new WeakSet<Element>()

/**
 * `v-model.number` runs `parseFloat` over the shown text, and so makes 12 of "12,345". Vue keeps the
 * model's setter on the element, which is the only place to see that happen.
 */
export function warnOfVueCast(state: FieldState): void {
  for (const key of Object.getOwnPropertySymbols(state.field))
    if (key.description === '_assign') checkNextCast(state, key)
}

function checkNextCast(state: FieldState, key: symbol): void {
  const { field, pipeline } = state
  const spell = pipeline.format?.spell
  if (!spell || warned.has(field)) return
  const setters = field as unknown as Record<symbol, Assigner>
  const assign = setters[key]!
  setters[key] = (cast) => {
    setters[key] = assign
    assign(cast)
    const { value } = state.verdict.reading
    if (typeof cast !== 'number' || value === null || warned.has(field)) return
    if (pipeline.read(spell(`${cast}`) ?? '').value === value) return
    warned.add(field)
    console.warn(
      `Graft fields: v-model.number has read "${field.value}" as ${cast}. ` +
        'Use Field from graftkit/vue, whose v-model is the number.',
      field,
    )
  }
}
