import type { Draft } from './edit.ts'
import { isFocused, selectionOf, writeText, type Selection } from './text-box.ts'
import type { Field } from './transform.ts'

const MOST_STEPS = 200

export interface Snapshot extends Draft {
  selection: Selection
}

export type Direction = 'undo' | 'redo'

/** A field's own undo history. Writing to `value` spoils the browser's. */
export interface History {
  /** Notes the state before an edit. One that `continues` a run of typing shares that run's step. */
  record(before: Snapshot, continues: boolean): void
  step(direction: Direction, current: Snapshot): Snapshot | undefined
  clear(): void
  /** True while the events in the field are the kit's own doing. */
  isPriming: boolean
}

export function createHistory(field: Field): History {
  const stacks: Record<Direction, Snapshot[]> = { undo: [], redo: [] }
  let isInRun = false
  let timer: ReturnType<typeof setTimeout> | undefined

  /**
   * The menu offers Undo and Redo only if the browser's history has something, and Firefox empties
   * that on each write. So this leaves a step each way. The real steps are taken from `stacks`.
   */
  function primeMenu(): void {
    timer = undefined
    const page = field.ownerDocument
    const isMissing = (direction: Direction): boolean =>
      !!stacks[direction][0] && page.queryCommandEnabled?.(direction) === false
    if (!isFocused(field) || field.readOnly || !(isMissing('undo') || isMissing('redo'))) return
    const { value, scrollTop, scrollLeft } = field
    const selection = selectionOf(field)
    const limit = field.getAttribute('maxlength')
    history.isPriming = true
    field.removeAttribute('maxlength')
    writeText(field, `${value}.`, [value.length, value.length + 1])
    page.execCommand('delete')
    field.setSelectionRange(0, 0)
    page.execCommand('insertText', false, '.')
    page.execCommand('undo')
    writeText(field, value, selection)
    Object.assign(field, { scrollTop, scrollLeft })
    if (limit !== null) field.setAttribute('maxlength', limit)
    history.isPriming = false
  }

  const history: History = {
    isPriming: false,
    record(before, continues) {
      if (!(continues && isInRun) && stacks.undo.push(before) > MOST_STEPS) stacks.undo.shift()
      stacks.redo = []
      isInRun = continues
      timer ??= setTimeout(primeMenu)
    },
    step(direction, current) {
      const snapshot = stacks[direction].pop()
      if (snapshot) stacks[direction === 'undo' ? 'redo' : 'undo'].push(current)
      isInRun = false
      timer ??= setTimeout(primeMenu)
      return snapshot
    },
    clear() {
      stacks.undo = []
      stacks.redo = []
      isInRun = false
    },
  }
  return history
}

export function directionOfKey(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return
  // On a Cyrillic or Greek layout, the shortcut is on the key where Z would be.
  const key = /^[ -~]$/.test(event.key)
    ? event.key.toLowerCase()
    : event.code.replace('Key', '').toLowerCase()
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo'
  return key === 'y' && event.ctrlKey && !/Mac/.test(navigator.platform) ? 'redo' : undefined
}
