export { forMultiple } from '../../autocomplete/for-multiple.ts'
