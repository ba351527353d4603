// A login ends the old session's CSRF tokens. Other hidden values, such as a record's version, stay.
import { controlsOf } from '../../control/forms.ts'
import type { Answer } from '../link/answer.ts'
import { findAgain, type Sent } from '../post/recognise.ts'

const TOKEN_NAME = /[cx]srf|(^|\[)_?token\]?$|authenticity|verification|nonce|form_(key|token)/i
const META = 'meta[name=csrf-token]'

const isToken = ({ type, name }: HTMLInputElement): boolean =>
  type === 'hidden' && TOKEN_NAME.test(name)

const tokensIn = (root: ParentNode | undefined): HTMLInputElement[] =>
  [...(root?.querySelectorAll('input') ?? [])].filter(isToken)

export const hasToken = (form: HTMLFormElement, name: string): boolean =>
  controlsOf(form).some((control) => control.name === name && isToken(control))

/** Those of a form's tokens that a page which was loaded since has other values for. */
function newTokensOf(sent: Sent, answer: Answer): [HTMLInputElement, string][] {
  // A token may be good for one form only, so that form's own comes first.
  const fresh = [...tokensIn(findAgain(sent, answer)), ...tokensIn(answer.page)]
  return controlsOf(sent.form)
    .filter(isToken)
    .map((token): [HTMLInputElement, string] => [
      token,
      fresh.find(({ name }) => name === token.name)?.value ?? '',
    ])
    .filter(([token, value]) => value && value !== token.value)
}

export const hasNewTokens = (sent: Sent, answer: Answer): boolean => !!newTokensOf(sent, answer)[0]

export function renewTokens(sent: Sent, answer: Answer): void {
  for (const [token, value] of newTokensOf(sent, answer)) token.value = value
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
