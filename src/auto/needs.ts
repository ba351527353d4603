// Which parts an element needs. A test holds the claims against those of the behaviours.
import { isIgnored, type BehaviourName } from '../build/ignoring.ts'
import { isPart } from './fetch-part.ts'

/** A selector that the kit claims, its behaviour, its part, and that part's function if not `attach`. */
export type Claim = [selector: string, name: BehaviourName, part: string, attach?: string]

/** An element, and one of the claims that it matches. */
export type Need = [element: Element, claim: Claim]

export const CONFIRM: Claim = ['[data-confirm]', 'modal', 'confirm']

/** Most such buttons are a page's own, so they are no reason to fetch anything. */
export const LIST_BUTTON: Claim = ['button[aria-controls]', 'notifications', 'list', 'button']

export const CLAIMS: Claim[] = [
  ['a.auto-redirect', 'auto-redirect', 'auto-redirect', 'autoRedirect'],
  ['[data-autocomplete]', 'autocomplete', 'choice'],
  ['[data-editable]', 'contenteditable', 'editable'],
  [
    'input[data-transform], input[data-mask], textarea[data-transform], textarea[data-mask], input[data-masks], textarea[data-masks]',
    'fields',
    'field',
  ],
  ['#modal', 'modal', 'container'],
  ['#modal form', 'modal', 'container', 'form'],
  CONFIRM,
  ['a[data-modal-link]', 'modal', 'link'],
  ['form[data-modal-guard]', 'modal', 'guard'],
  ['#notifications, [data-notifications]', 'notifications', 'list'],
  LIST_BUTTON,
  ['script[type="application/json"][data-bricks]', 'bricks', 'brick'],
]

const naming = (...names: string[]): string => `${names.map((name) => `[data-transform*=${name}]`)}`

/** What a field or an autocomplete needs besides its core. */
const EXTRAS: Record<string, string> = {
  input: ':not(select)[data-autocomplete]',
  select: 'select[data-autocomplete]:not([multiple])',
  multiple: 'select[data-autocomplete][multiple]',
  remote: '[data-autocomplete]:not([data-autocomplete=""])',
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

export const belongs = ([element, claim]: Need): boolean =>
  document.contains(element) && matches(element, claim[0]) && !isIgnored(element, claim[1])

export const partsFor = ([element, claim]: Need): string[] => [
  claim[2],
  ...Object.keys(EXTRAS).filter((extra) => matches(element, EXTRAS[extra]!)),
]

/** The part with the words of an element's language. The core, which every part needs, stands for English. */
export function languageOf(element: Element): string {
  const lang = Element.prototype.closest.call(element, '[lang]')?.getAttribute('lang')
  const [tag] = (lang || document.documentElement.lang).trim().toLowerCase().split(/[-_]/)
  return tag!.length === 2 && isPart(tag!) ? tag! : 'core'
}

export const ANY_CLAIM = `${CLAIMS.map(([selector]) => selector)}`

export const ATTRIBUTES = [
  'id',
  'class',
  'lang',
  'data-graft-ignore',
  ...`${ANY_CLAIM}${Object.values(EXTRAS)}`.match(/(?<=\[)[\w-]+/g)!,
]
