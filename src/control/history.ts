import { all, listen } from '../dom/listen.ts'

const MOST_STEPS = 200
/** Not on every key, and yet before anyone can open a menu. */
const PRIME_DELAY_MS = 200

export type Direction = 'undo' | 'redo'

/** A control's own undo history. Rewriting its text spoils the browser's. */
export interface History<Snapshot> {
  /** Notes the state before an edit. One that `continues` a run of typing shares that run's step. */
  record(before: Snapshot, continues: boolean): void
  step(direction: Direction, current: Snapshot): Snapshot | undefined
  /** Replaces the states that undo leads to, from the latest back, until `change` gives nothing. */
  revise(change: (earlier: Snapshot) => Snapshot | undefined): void
  /** The caret has moved, so the next key starts a new step. */
  endRun(): void
  clear(): void
  /** True while the events in the control are the kit's own doing. */
  isPriming: boolean
}

/**
 * The menu offers Undo and Redo only if the browser's history has something. So where it has not,
 * `prime` makes two native edits, undoes one, and puts the text back. The real steps come from here.
 */
export function createHistory<Snapshot>(control: Element, prime: () => void): History<Snapshot> {
  const stacks: Record<Direction, Snapshot[]> = { undo: [], redo: [] }
  let isInRun = false
  let timer: ReturnType<typeof setTimeout> | undefined

  const isMissing = (direction: Direction): boolean =>
    !!stacks[direction][0] && control.ownerDocument.queryCommandEnabled?.(direction) === false

  function primeMenu(): void {
    timer = undefined
    if (!control.matches(':focus:read-write') || !(isMissing('undo') || isMissing('redo'))) return
    const stops = (['beforeinput', 'input'] as const).map((type) =>
      listen(window, type, (event) => event.stopImmediatePropagation(), true),
    )
    history.isPriming = true
    prime()
    all(...stops)()
    history.isPriming = false
  }

  const history: History<Snapshot> = {
    isPriming: false,
    record(before, continues) {
      if (!(continues && isInRun) && stacks.undo.push(before) > MOST_STEPS) stacks.undo.shift()
      stacks.redo = []
      isInRun = continues
      timer ??= setTimeout(primeMenu, PRIME_DELAY_MS)
    },
    step(direction, current) {
      const snapshot = stacks[direction].pop()
      if (snapshot) stacks[direction === 'undo' ? 'redo' : 'undo'].push(current)
      isInRun = false
      clearTimeout(timer)
      timer = setTimeout(primeMenu)
      return snapshot
    },
    revise(change) {
      for (let index = stacks.undo.length; index--;) {
        const revised = change(stacks.undo[index]!)
        if (!revised) return
        stacks.undo[index] = revised
      }
    },
    endRun: () => void (isInRun = false),
    clear() {
      stacks.undo = []
      stacks.redo = []
      isInRun = false
    },
  }
  return history
}

export const INPUT_TYPES = { undo: 'historyUndo', redo: 'historyRedo' }

/** Whether a key, or an input event from the menu, asks for undo or redo. */
export function directionOf(event: KeyboardEvent | InputEvent): Direction | undefined {
  if ('key' in event) return directionOfKey(event)
  if (event.inputType === INPUT_TYPES.undo) return 'undo'
  return event.inputType === INPUT_TYPES.redo ? 'redo' : undefined
}

function directionOfKey(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return
  // On a Cyrillic or Greek layout, the shortcut is on the key where Z would be.
  const key = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase()
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo'
  return key === 'y' && event.ctrlKey && !/Mac/.test(navigator.platform) ? 'redo' : undefined
}
