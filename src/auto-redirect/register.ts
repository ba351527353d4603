import { register } from '../build/register-behaviour.ts'
import { afterStartUp } from '../build/start-up.ts'
import { autoRedirect } from './auto-redirect.ts'
import { watchReturns } from './record.ts'
import { rememberPageLinks } from './refusal.ts'

if (typeof document !== 'undefined') {
  watchReturns()
  afterStartUp(rememberPageLinks)
}
register('auto-redirect', 'a.auto-redirect', autoRedirect)
