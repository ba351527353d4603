import { register } from '../build/register-behaviour.ts'
import { LISTS } from '../dom/notices.ts'
import { listButton, listFromMarkup } from './list.ts'

// The list attaches its own items, whatever their tag.
register('notifications', LISTS, listFromMarkup)
register('notifications', 'button[aria-controls]', listButton)
