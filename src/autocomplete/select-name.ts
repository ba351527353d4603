import { copyAttribute, lendAttribute, uniqueId } from '../dom/elements.ts'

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
