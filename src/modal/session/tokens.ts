// A login ends the old session's CSRF tokens. Other hidden values, such as a record's version, stay.
import { controlsOf } from '../../control/forms.ts'
import type { Answer } from '../link/answer.ts'
import { findAgain } from '../post/recognise.ts'

const TOKEN_NAME = /[cx]srf|(^|\[)_?token\]?$|authenticity|verification|nonce|form_(key|token)/i
const META = 'meta[name=csrf-token]'

const isToken = ({ type, name }: HTMLInputElement): boolean =>
  type === 'hidden' && TOKEN_NAME.test(name)

const tokensIn = (root: ParentNode | undefined): HTMLInputElement[] =>
  [...(root?.querySelectorAll('input') ?? [])].filter(isToken)

export const hasToken = (form: HTMLFormElement, name: string): boolean =>
  controlsOf(form).some((control) => control.name === name && isToken(control))

/** Gives a form the tokens of a page that was loaded since, and says whether any has changed. */
export function renewTokens(form: HTMLFormElement, answer: Answer): boolean {
  // A token may be good for one form only, so that form's own comes first.
  const fresh = [...tokensIn(findAgain(form, answer)), ...tokensIn(answer.page)]
  let isChanged = false
  for (const token of controlsOf(form).filter(isToken)) {
    const value = fresh.find(({ name }) => name === token.name)?.value
    if (!value || value === token.value) continue
    token.value = value
    isChanged = true
  }
  return isChanged
}

/** The page behind the modal has the old session's token too, as in its logout form. */
export function renewPageTokens({ page }: Answer): void {
  const general = page?.querySelector<HTMLMetaElement>(META)?.content
  if (general) document.querySelector(META)?.setAttribute('content', general)
  const fresh = tokensIn(page)
  for (const token of tokensIn(document)) {
    const value = fresh.find(({ name }) => name === token.name)?.value
    // These names are for a whole session. Rails has one token for each form, and a general one.
    if (token.name === 'authenticity_token') token.value = general ?? token.value
    else if (value && /csrf|^_token$/i.test(token.name)) token.value = value
  }
}
