import { register } from '../build/register-behaviour.ts'
import { ContentEditable } from './content-editable.ts'

register('contenteditable', '[data-editable]', (element: HTMLElement) => {
  const editable = new ContentEditable(element)
  return () => editable.destroy()
})
