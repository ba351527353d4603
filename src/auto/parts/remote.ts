export { askServer } from '../../autocomplete/protocols.ts'
