export { forInput } from '../../autocomplete/for-input.ts'
