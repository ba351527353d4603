import { register } from '../build/register-behaviour.ts'
import { autocomplete } from './autocomplete.ts'

register(
  'autocomplete',
  '[data-autocomplete]',
  (control: HTMLInputElement) => autocomplete(control).destroy,
)
