import { register } from '../build/register-behaviour.ts'
import { fieldFromMarkup } from './markup.ts'
import { markup } from './transform-field.ts'

markup().attach ??= fieldFromMarkup

register(
  'fields',
  'input[data-transform], input[data-mask], textarea[data-transform], textarea[data-mask]',
  fieldFromMarkup,
)
