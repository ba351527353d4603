export { listButton, listFromMarkup } from '../../notifications/list.ts'
