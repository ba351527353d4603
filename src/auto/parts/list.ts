export { listButton as button, listFromMarkup as attach } from '../../notifications/list.ts'
