import { register } from '../build/register-behaviour.ts'
import { bricksFromScript } from './from-script.ts'

register('bricks', 'script[type="application/json"][data-bricks]', bricksFromScript)
