const EDITS = [
  ...['a', 'b', ' ', ' ', '<', 'é'].map((key) => ['type', key]),
  ...[
    'Enter',
    'Enter',
    'Backspace',
    'Backspace',
    'Delete',
    'ArrowLeft',
    'ArrowLeft',
    'ArrowLeft',
    'ArrowRight',
  ].map((key) => ['press', key]),
  ...['x\ny', ' \n', '  z'].map((text) => ['paste', text]),
]

/** The same `[action, argument]` steps for the same seed. */
export function randomEdits(seed, count) {
  let state = seed * 7919
  return Array.from(
    { length: count },
    () => EDITS[(state = (state * 48_271) % 0x7fffffff) % EDITS.length],
  )
}
