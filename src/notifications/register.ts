import { register } from '../build/register-behaviour.ts'
import { notifications } from './list.ts'

// The list attaches its own items, whatever their tag.
register('#notifications, [data-notifications]', notifications)
