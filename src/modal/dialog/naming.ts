import { uniqueId } from '../../dom/elements.ts'
import { isGuest } from '../../dom/layers.ts'
import { dialogWords, message } from '../../dom/messages.ts'

/** Says which naming attribute is the kit's, in a way that survives a cached copy of the page. */
const NAMED = 'data-graft-named'

export function removeName(dialog: Element): void {
  const attribute = dialog.getAttribute(NAMED)
  if (attribute) for (const name of [attribute, NAMED]) dialog.removeAttribute(name)
}

/** Names a dialog as the author named its content, or else by its first heading. */
export function nameDialog(dialog: Element, content: Element): void {
  if (dialog.matches(`:is([aria-label],[aria-labelledby]):not([${NAMED}])`)) return
  const authored = (name: string): string | null =>
    content === dialog ? null : content.getAttribute(name)
  const label = authored('aria-label')
  const headings = [...content.querySelectorAll('h1,h2,h3,h4,h5,h6,[role=heading]')]
  const heading = label ? undefined : headings.find((candidate) => !isGuest(candidate))
  const ids = authored('aria-labelledby') ?? (heading && (heading.id ||= uniqueId()))
  const attribute = ids ? 'aria-labelledby' : 'aria-label'
  const value = ids ?? label ?? message(dialogWords, 'modalLabel', dialog)
  if (dialog.getAttribute(attribute) === value) return
  removeName(dialog)
  dialog.setAttribute(attribute, value)
  dialog.setAttribute(NAMED, attribute)
}
