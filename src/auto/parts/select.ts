export { forSelect } from '../../autocomplete/for-select.ts'
