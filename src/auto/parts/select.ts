export { forSelect } from '../../autocomplete/select/for-select.ts'
