import { register } from '../build/register-behaviour.ts'
import { autocomplete } from './autocomplete.ts'

register('[data-autocomplete]', (control: HTMLInputElement) => autocomplete(control).destroy)
