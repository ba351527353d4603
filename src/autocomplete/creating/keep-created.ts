// After Back, a browser brings back what a select had chosen, but only among the page's own options.
// One that was created would silently give way to the first.
import { isJustBack } from '../../build/start-up.ts'
import { recallVisit, rememberVisit } from '../../build/visits.ts'
import { listen, type Cleanup } from '../../dom/listen.ts'
import { isOwned } from '../../dom/ownership.ts'
import { addedOptionsOf, addOption, labelOf } from '../select/options.ts'
import type { Choice } from '../source.ts'

const KEY = 'graft-created'

/** By the place of their select. */
type Created = Record<string, Choice[]>

const restored = new WeakSet<Element>()

function placeOf(select: HTMLSelectElement): string {
  const namesakes = [...document.querySelectorAll('select')].filter(
    ({ name }) => name === select.name,
  )
  return `${select.name} ${namesakes.indexOf(select)}`
}

/** A framework would not know of the choice, and `autocomplete="off"` asks that nothing is kept. */
function isKept(select: HTMLSelectElement): boolean {
  const wish = select.getAttribute('autocomplete') ?? select.form?.getAttribute('autocomplete')
  return wish !== 'off' && !isOwned(select)
}

function remember(select: HTMLSelectElement): void {
  const created = recallVisit<Created>(KEY) ?? {}
  const chosen = addedOptionsOf(select).filter(({ selected, value }) => selected && value)
  if (!chosen[0] && !created[placeOf(select)]) return
  created[placeOf(select)] = chosen.map((option) => ({ id: option.value, label: labelOf(option) }))
  rememberVisit(KEY, created)
}

export function keepCreated(select: HTMLSelectElement): Cleanup | undefined {
  if (!isKept(select)) return undefined
  if (isJustBack() && !restored.has(select)) {
    for (const choice of recallVisit<Created>(KEY)?.[placeOf(select)] ?? [])
      addOption(select, choice).selected = true
  }
  restored.add(select)
  return listen(window, 'pagehide', () => remember(select))
}
