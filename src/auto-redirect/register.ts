import { register } from '../build/register-behaviour.ts'
import { afterStartUp } from '../build/start-up.ts'
import { autoRedirect } from './auto-redirect.ts'
import { rememberPageLinks } from './refusal.ts'

if (typeof document !== 'undefined') afterStartUp(rememberPageLinks)
register('a.auto-redirect', autoRedirect)
