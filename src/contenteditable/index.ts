export { ContentEditable, type HTMLEditableElement } from './content-editable.ts'
