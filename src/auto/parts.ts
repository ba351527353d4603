// The parts that have arrived. How they are fetched is up to the entry: graft-auto.ts, or index.ts.
import type { Part } from '../build/parts.ts'
import type * as Core from './core.ts'

export type Exports = Record<string, unknown> & { default?: Part }

export const arrived: Record<string, Exports | undefined> & { core?: typeof Core } = {}

/** If a part's styles take longer, the page is better off with the behaviour alone. */
export const STYLE_PATIENCE_MS = 2000

export function arrive(name: string, exports: Exports): void {
  arrived[name] = exports
  if (exports.default) arrived.core!.install(exports.default)
}

/** Whether the page links graft.css, which has the styles of every part. */
export const hasWholeStylesheet = (): boolean =>
  !!getComputedStyle(document.documentElement).getPropertyValue('--graft-whole')

/** Resolves when the work is done, or when the time is up. */
export const within = (time: number, work: Promise<unknown>): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve, time)
    work.then(resolve)
  })
