export { forMultiple } from '../../autocomplete/multiple/for-multiple.ts'
