// Which parts an element needs, by the manifests.
import { isIgnored } from '../build/ignoring.ts'
import type { LoaderClaim } from '../build/manifest.ts'
import { BEHAVIOUR_CLAIMS, LANGUAGES } from '../derived/claims.ts'
import { isCopy, UNOWNED } from '../dom/additions.ts'

/** An element, and one of the claims that it matches. */
export interface Need {
  element: Element
  claim: LoaderClaim
}

export const CLAIMS: LoaderClaim[] = [
  { selector: UNOWNED, part: 'core', when: isCopy },
  ...BEHAVIOUR_CLAIMS,
]

const SELECTORS = CLAIMS.map((claim) => claim.selector)

export const ANY_CLAIM = `${SELECTORS}`

/** Classes change all the time, and few claims have one. */
export const BY_CLASS = `${SELECTORS.filter((selector) => selector.includes('.'))}`

/** A form's control may hide any of the form's own methods. */
export const matches = (node: unknown, selector: string): node is Element =>
  node instanceof Element && Element.prototype.matches.call(node, selector)

export const belongs = ({ element, claim }: Need): boolean =>
  document.contains(element) &&
  matches(element, claim.selector) &&
  !isIgnored(element, claim.behaviour)

export const partsFor = ({ element, claim: { part, extensions = {} } }: Need): string[] => [
  part,
  ...Object.keys(extensions).filter((extension) => matches(element, extensions[extension]!)),
]

/** The part with the words of an element's language. The core, which every part needs, stands for English. */
export function languageOf(element: Element): string {
  const lang = Element.prototype.closest.call(element, '[lang]')?.getAttribute('lang')
  const [tag] = (lang || document.documentElement.lang).trim().toLowerCase().split(/[-_]/)
  return LANGUAGES.includes(tag!) ? tag! : 'core'
}

/** A change to one of these may give an element a claim, or take it away. */
export const WATCHED_ATTRIBUTES = [
  'id',
  'class',
  'lang',
  'data-graft-ignore',
  ...JSON.stringify(CLAIMS).match(/(?<=\[)[\w-]+/g)!,
]
