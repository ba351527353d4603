/** An id and its label. A last `[0, '...']` says that there is more. */
export type SummaryRecord = readonly [id: string | number | bigint, label: string]

export interface SourceRequest {
  limit: number
  offset: number
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal
}

export type Source = (
  startsWith: string,
  request: SourceRequest,
) => readonly SummaryRecord[] | Promise<readonly SummaryRecord[]>

/** Makes a record for a text. Nothing means that the person has thought better of it. */
export type Creator = (text: string) => Created | Promise<Created>

type Created = SummaryRecord | { id: SummaryRecord[0]; label: string } | null | undefined

export interface Choice {
  id: string
  label: string
}

/** What the handle needs of an input, a select or a multiple select. */
export interface Chooser {
  choices(): Choice[]
  set(choices: Choice[]): void
  destroy(): void
}

export interface Suggestion extends Choice {
  /** The label of its group. */
  group?: string
  isDisabled?: boolean
  /** The select's own option. Two may have one value. */
  option?: HTMLOptionElement
}

export interface Page {
  choices: Suggestion[]
  hasMore: boolean
}

/** What every kind of source comes down to. `page` counts from 1. */
export type PageSource = (
  query: string,
  request: SourceRequest,
  page: number,
) => Page | Promise<Page>

/** A number past 2^53 has lost digits by now, and would name another record. */
const isId = (id: unknown): boolean =>
  ['string', 'bigint'].includes(typeof id) || Number.isSafeInteger(id)

export const isRecord = (record: unknown): boolean =>
  Array.isArray(record) && isId(record[0]) && ['string', 'number'].includes(typeof record[1])

export const answerError = (shape: string): Error =>
  new Error(`the answer is not ${shape}, with each id a string or a safe integer`)

export function pageOf(records: unknown): Page {
  if (!Array.isArray(records) || !records.every(isRecord))
    throw answerError('a list of [id, label]')
  const choices = records.map(([id, label]) => ({ id: `${id}`, label: `${label}` }))
  const last = choices.at(-1)
  const hasMore = last?.id === '0' && /^(\.{3}|…)$/.test(last.label)
  if (hasMore) choices.pop()
  return { choices, hasMore }
}
