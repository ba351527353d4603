// A list that must stay where it is shows in a modal as a copy, which passes its clicks and keys on.

const likenesses = new WeakMap<Element, { copy: HTMLElement; markup: string }>()

/** The list as the person sees it: its copy, if a modal holds one. */
export function shownFormOf(list: Element): Element {
  const copy = likenesses.get(list)?.copy
  return copy?.isConnected ? copy : list
}

const partsOf = (element: Element): HTMLElement[] =>
  [element, ...element.querySelectorAll('*')] as HTMLElement[]

function copyOf(list: Element): HTMLElement {
  const copy = list.cloneNode(true) as HTMLElement
  const originals = partsOf(list)
  const parts = partsOf(copy)
  // No behaviour may take the copy for a list of its own.
  copy.setAttribute('data-graft-ignore', '')
  for (const name of ['data-notifications', 'inert']) copy.removeAttribute(name)
  for (const part of parts) part.removeAttribute('id')

  function passOn(event: Event): void {
    event.preventDefault()
    event.stopPropagation()
    const original = originals[parts.indexOf(event.target as HTMLElement)]
    original?.dispatchEvent(new MouseEvent('click', event))
  }

  copy.addEventListener('click', passOn)
  copy.addEventListener('keydown', (event) => {
    const isOnItem = (event.target as Element).parentElement === copy
    if (isOnItem && ['Enter', ' '].includes(event.key)) passOn(event)
  })
  return copy
}

/** Makes `holder` show the list as it is now. */
export function showLikeness(list: Element, holder: Element): void {
  const earlier = likenesses.get(list)
  if (earlier?.copy.parentNode === holder && earlier.markup === list.outerHTML) return
  const { activeElement } = holder.getRootNode() as Document
  const focused = earlier ? partsOf(earlier.copy).indexOf(activeElement as HTMLElement) : -1
  const copy = copyOf(list)
  likenesses.set(list, { copy, markup: list.outerHTML })
  holder.replaceChildren(copy)
  partsOf(copy)[focused]?.focus()
}
