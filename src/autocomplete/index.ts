export { autocomplete, type AutocompleteHandle, type AutocompleteOptions } from './autocomplete.ts'
export type {} from './combobox.ts'
export type { SummaryRecord } from './source.ts'
