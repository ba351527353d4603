// What a tab keeps of a page that it has left, for when Back loads that page afresh.

/** How many entries of the history are remembered. */
const MOST_VISITS = 20

type Visit = [entry: string, data: unknown]

const currentEntry = (): string =>
  (globalThis as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry
    ?.key ?? location.href

function readVisits(key: string): Visit[] {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? '[]')
  } catch {
    return []
  }
}

export function rememberVisit(key: string, data: unknown): void {
  const others = readVisits(key).filter(([entry]) => entry !== currentEntry())
  const visits = [...others, [currentEntry(), data]].slice(-MOST_VISITS)
  try {
    sessionStorage.setItem(key, JSON.stringify(visits))
  } catch {
    // Storage is blocked or full. The page then comes back as if it had not been seen.
  }
}

export function recallVisit<Data>(key: string): Data | undefined {
  return readVisits(key).find(([entry]) => entry === currentEntry())?.[1] as Data | undefined
}
