// Which parts an element needs. A test holds the claims against those of the behaviours.
import type { BehaviourName } from '../build/ignoring.ts'
import { isPart } from './fetch-part.ts'

/** A selector that the kit claims, its behaviour, its part, and that part's function for it. */
export type Claim = [selector: string, name: BehaviourName, part: string, attach: string]

export const CONFIRM: Claim = ['[data-confirm]', 'modal', 'confirm', 'confirmGuard']

/** Most such buttons are a page's own, so they are no reason to fetch anything. */
export const LIST_BUTTON: Claim = ['button[aria-controls]', 'notifications', 'list', 'listButton']

export const CLAIMS: Claim[] = [
  ['a.auto-redirect', 'auto-redirect', 'auto-redirect', 'autoRedirect'],
  ['[data-autocomplete]', 'autocomplete', 'choice', 'attachChoice'],
  ['[data-editable]', 'contenteditable', 'editable', 'attachEditable'],
  [
    'input[data-transform], input[data-mask], textarea[data-transform], textarea[data-mask], input[data-masks], textarea[data-masks]',
    'fields',
    'field',
    'attachField',
  ],
  ['#modal', 'modal', 'container', 'modalContainer'],
  ['#modal form', 'modal', 'container', 'modalForm'],
  CONFIRM,
  ['a[data-modal-link]', 'modal', 'link', 'modalLink'],
  ['form[data-modal-guard]', 'modal', 'guard', 'editGuard'],
  ['#notifications, [data-notifications]', 'notifications', 'list', 'listFromMarkup'],
  LIST_BUTTON,
  ['script[type="application/json"][data-bricks]', 'bricks', 'brick', 'bricksFromScript'],
]

const naming = (...names: string[]): string => `${names.map((name) => `[data-transform*=${name}]`)}`

/** What a field or an autocomplete needs besides its core. */
const EXTRAS: Record<string, string> = {
  input: ':not(select)[data-autocomplete]',
  select: 'select[data-autocomplete]:not([multiple])',
  multiple: 'select[data-autocomplete][multiple]',
  number: naming('money', 'cents', 'decimal'),
  text: naming('trim', 'lower', 'upper'),
  date: naming('date', 'time'),
  payment: naming('card', 'expiry', 'iban'),
  phone: naming('phone'),
  'phone-intl': `${naming('phone')}[data-country]`,
  mask: '[data-mask],[data-masks]',
}

/** A form's control may hide any of the form's own methods. */
export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector)

export const partsFor = (element: Element, [, , part]: Claim): string[] => [
  part,
  ...Object.keys(EXTRAS).filter((extra) => matches(element, EXTRAS[extra]!)),
]

/** The part with the words of an element's language, if one ships. */
export function languagesFor(element: Element): string[] {
  const lang = Element.prototype.closest.call(element, '[lang]')?.getAttribute('lang')
  const [tag] = (lang || document.documentElement.lang).trim().toLowerCase().split(/[-_]/)
  return tag!.length === 2 && isPart(tag!) ? [tag!] : []
}

export const ANY_CLAIM = `${CLAIMS.map(([selector]) => selector)}`

export const ATTRIBUTES = [
  'id',
  'class',
  'lang',
  'data-graft-ignore',
  ...`${ANY_CLAIM}${Object.values(EXTRAS)}`.match(/(?<=\[)[\w-]+/g)!,
]
