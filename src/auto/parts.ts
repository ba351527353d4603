// The parts that have arrived. How they are fetched is up to the entry: graft-auto.ts, or index.ts.
import type { Exports, FetchPart } from '../build/parts.ts'
import type * as Core from './core.ts'

export const arrived: Record<string, Exports | undefined> & { core?: typeof Core } = {}

/** How long a part's styles or words are waited for. It is less than a held action waits for the part. */
export const PATIENCE_MS = 2000

/** The kit attaches only after these, so that the page's start-up scripts can configure it. */
export const startUpLoads: Promise<unknown>[] = []

/** It never fails: the console has been told, once however many elements wait for the part. */
export let fetchPart: FetchPart

export function fetchPartsWith(fetcher: FetchPart): void {
  fetchPart = fetcher
}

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
