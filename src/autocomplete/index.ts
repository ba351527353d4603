export { autocomplete, type AutocompleteHandle, type AutocompleteOptions } from './autocomplete.ts'
export type {} from './list/suggestions.ts'
export type { SummaryRecord } from './source.ts'
