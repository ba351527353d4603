export type Lane = <Result>(work: () => Promise<Result>) => Promise<Result>

/** Runs so many pieces of work at a time, and the rest in the order of their arrival. */
export function createLane(width: number): Lane {
  const waiting: (() => void)[] = []
  let running = 0
  return async (work) => {
    if (running < width) running++
    else await new Promise<void>((resolve) => waiting.push(resolve))
    try {
      return await work()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
}
