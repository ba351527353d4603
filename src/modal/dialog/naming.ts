import { isLent, lend, takeBack } from '../../dom/additions.ts'
import { uniqueId } from '../../dom/elements.ts'
import { isGuest } from '../../dom/layers.ts'
import { message } from '../../dom/messages.ts'
import { dialogWords } from './words.ts'

const NAMING = ['aria-label', 'aria-labelledby']

export const removeName = (dialog: Element): void => takeBack(dialog, ...NAMING)

/** Names a dialog as the author named its content, or else by its first heading. */
export function nameDialog(dialog: Element, content: Element): void {
  if (NAMING.some((name) => !isLent(dialog, name) && dialog.hasAttribute(name))) return
  const authored = (name: string): string | null =>
    content === dialog ? null : content.getAttribute(name)
  const label = authored('aria-label')
  const headings = [...content.querySelectorAll('h1,h2,h3,h4,h5,h6,[role=heading]')]
  const heading = label ? undefined : headings.find((candidate) => !isGuest(candidate))
  const ids = authored('aria-labelledby') ?? (heading && (heading.id ||= uniqueId()))
  lend(dialog, {
    'aria-labelledby': ids || undefined,
    'aria-label': ids ? undefined : (label ?? message(dialogWords, 'modalLabel', dialog)),
  })
}
