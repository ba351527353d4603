import { lendAttribute } from '../../dom/additions.ts'
import { copyAttribute, isFocused, uniqueId } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'

/** Gives an input the accessible name of its select. */
export function nameAfter(select: HTMLSelectElement, input: Element, box: Element): void {
  for (const name of ['aria-label', 'aria-labelledby']) copyAttribute(select, input, name)
  const labels = [...select.labels]
  if (!labels[0] || input.hasAttribute('aria-label')) return
  // Chips inside a label would become part of the name that it gives.
  const wouldHoldChips = box !== input && labels.some((label) => label.contains(select))
  if (wouldHoldChips) input.setAttribute('aria-label', labels.map(wordsOf).join(' ').trim())
  else lendAttribute(input, 'aria-labelledby', labels.map(idOfLabel).join(' '))
}

function wordsOf(node: Node): string {
  if (node instanceof Text) return node.data.replace(/\s+/g, ' ')
  const isSilent = node instanceof Element && node.matches('select,[hidden],[aria-hidden=true]')
  return isSilent ? '' : [...node.childNodes].map(wordsOf).join('')
}

/** The label in a cloned row has the id of the one that it was copied from. */
function idOfLabel(label: HTMLLabelElement): string {
  const root = label.getRootNode() as ParentNode
  const isShared = /^graft-\w+$/.test(label.id) && root.querySelectorAll(`#${label.id}`).length > 1
  if (!label.id || isShared) label.id = uniqueId()
  return label.id
}

/** Leads the select's focus to its input, and tells the page of the input's as if it were the select's. */
export function shareFocus(select: HTMLSelectElement, input: HTMLElement, box: Element): Cleanup {
  function passOn({ type, bubbles, relatedTarget }: FocusEvent): void {
    if (relatedTarget !== select && !box.contains(relatedTarget as Node | null))
      select.dispatchEvent(new FocusEvent(type, { bubbles, composed: true, relatedTarget }))
  }

  /** Going on to the input is not leaving, and must not make a form library validate. */
  function hideHandover(event: FocusEvent): void {
    if (event.relatedTarget === input) event.stopImmediatePropagation()
  }

  return all(
    // Its label, and the browser's own validation, lead here. Leaving later takes its bubble away.
    listen(select, 'focus', () => setTimeout(() => isFocused(select) && input.focus())),
    listen(select, 'blur', hideHandover, true),
    listen(select, 'focusout', hideHandover, true),
    ...(['focus', 'focusin', 'blur', 'focusout'] as const).map((type) =>
      listen(box, type, passOn, box !== input),
    ),
  )
}
