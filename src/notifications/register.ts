import { register } from '../build/register-behaviour.ts'
import { listButton, notifications } from './list.ts'

// The list attaches its own items, whatever their tag.
register('#notifications, [data-notifications]', notifications)
register('button[aria-controls]', listButton)
