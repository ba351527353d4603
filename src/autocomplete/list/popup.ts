import { frameOf, outerOf } from '../../control/note.ts'
import { transient } from '../../dom/additions.ts'
import { create, setAttribute, uniqueId } from '../../dom/elements.ts'
import { matchLanguage } from '../../dom/messages.ts'
import { matchScheme } from '../../dom/scheme.ts'
import type { Suggestion } from '../source.ts'
import { place } from './place.ts'
import type { Search } from './search.ts'

const CLASS = 'graft-autocomplete'
/** Where several can be chosen, `aria-selected` says which are, and so cannot mark the active option. */
const ACTIVE = 'data-graft-active'
/** How near the end of the list a scroll asks for more. */
const NEAR_END = 40

/** What a list that takes several choices shows of them. */
export interface Marks {
  isChosen(id: string): boolean
  /** Why no more can be taken, or an empty string. */
  limitNotice(): string
}

/** The list under a combobox. */
export interface Popup {
  /** The search that it shows, for as long as it is open. */
  shown(): Search | undefined
  show(search: Search, status: string): void
  close(): void
  /** The index of the active option, or -1. */
  active(): number
  activate(index: number): void
  remove(): void
}

function createGroup(label: string): HTMLElement {
  const heading = create('div', { id: uniqueId(), role: 'presentation' }, label)
  return create('div', { role: 'group', 'aria-labelledby': heading.id }, heading)
}

export function createPopup(
  input: HTMLInputElement,
  onPick: (index: number) => void,
  marks?: Marks,
): Popup {
  const list = create('ul', { role: 'listbox', id: `${CLASS}-${uniqueId()}`, tabindex: '-1' })
  if (marks) list.setAttribute('aria-multiselectable', 'true')
  const status = create('p')
  const element = transient(create('div', { class: CLASS }, list, status))
  // jsdom, where users run their own tests, would hide a popover and could never show it.
  if ('showPopover' in HTMLElement.prototype) element.popover = 'manual'
  let options: HTMLElement[] = []
  /** It stays the last row, whatever pages come. */
  const offer = create('li', {
    role: 'option',
    id: `${list.id}-offer`,
    class: 'graft-autocomplete-offer',
    'aria-selected': 'false',
  })
  const rows = (): HTMLElement[] => (offer.parentNode ? [...options, offer] : options)
  let shown: Search | undefined
  let frame = 0
  /** As it was last drawn. Asking during a key would lay the page out once more. */
  let height = 0

  const active = (): number =>
    rows().findIndex(({ id }) => id === input.getAttribute('aria-activedescendant'))

  function setActive(option: Element | undefined, isActive: boolean): void {
    option?.toggleAttribute(ACTIVE, isActive)
    if (!marks) option?.setAttribute('aria-selected', `${isActive}`)
  }

  function activate(index: number): void {
    const option = rows()[index]
    setActive(rows()[active()], false)
    setActive(option, true)
    setAttribute(input, 'aria-activedescendant', option?.id ?? null)
    // A group's first option brings its heading along.
    const before = option?.previousElementSibling
    if (before?.matches('[role=presentation]')) before.scrollIntoView?.({ block: 'nearest' })
    option?.scrollIntoView?.({ block: 'nearest' })
  }

  /** On every frame, since no event tells of all that can move an input. */
  function follow(): void {
    height = element.offsetHeight
    place(element, frameOf(input))
    frame = requestAnimationFrame(follow)
  }

  function open(): void {
    element.removeAttribute('lang')
    matchLanguage(element, input, outerOf(input).parentElement)
    // Near the input, to be inside its modal. Outside its label, to stay out of its name.
    outerOf(input).parentNode?.append(element)
    matchScheme(element)
    const label = input.getAttribute('aria-label') ?? input.labels?.[0]?.textContent.trim()
    const labelledBy = input.getAttribute('aria-labelledby')
    list.setAttribute(
      labelledBy ? 'aria-labelledby' : 'aria-label',
      labelledBy ?? (label || input.placeholder || input.name),
    )
    element.showPopover?.()
    follow()
  }

  function addOption({ label, group }: Suggestion, before: Suggestion | undefined): HTMLElement {
    const id = `${list.id}-${options.length}`
    const option = create('li', { role: 'option', id, 'aria-selected': 'false' }, label)
    if (group && group !== before?.group) list.append(createGroup(group))
    const parent = group ? list.lastElementChild! : list
    options.push(parent.appendChild(option))
    return option
  }

  function drawOptions(choices: Suggestion[]): void {
    const isFull = !!marks?.limitNotice()
    for (const [index, choice] of choices.entries()) {
      const option = options[index] ?? addOption(choice, choices[index - 1])
      const isChosen = marks?.isChosen(choice.id)
      const isDisabled = choice.isDisabled || (isFull && !isChosen)
      if (marks) setAttribute(option, 'aria-selected', `${isChosen}`)
      setAttribute(option, 'aria-disabled', isDisabled ? 'true' : null)
    }
  }

  function turnTo(search: Search | undefined): void {
    // While the next answer is awaited, the box keeps its height and does not flicker.
    const isAwaited = shown && search?.status === 'loading' && !search.choices[0]
    element.style.minHeight = isAwaited ? `${height}px` : ''
    if (search !== shown) {
      activate(-1)
      list.replaceChildren()
      options = []
    }
    shown = search
    input.setAttribute('aria-expanded', `${!!search}`)
    setAttribute(input, 'aria-controls', search ? list.id : null)
    cancelAnimationFrame(frame)
  }

  /** A popover closes when it is moved, as with the form around it. */
  const isUp = (): boolean =>
    element.isConnected && (!element.popover || element.matches(':popover-open'))

  function show(search: Search, text: string): void {
    turnTo(search)
    offer.remove()
    drawOptions(search.choices)
    offer.textContent = search.offer?.label ?? ''
    if (search.offer) list.append(offer)
    list.hidden = !rows()[0]
    status.textContent = text
    element.dataset.state = search.status === 'ready' && list.hidden ? 'empty' : search.status
    // An open list is placed with the frame, so that a key does not lay the page out more than once.
    if (isUp()) frame = requestAnimationFrame(follow)
    else open()
  }

  function close(): void {
    turnTo(undefined)
    element.remove()
  }

  function loadAtEnd(): void {
    const isAtEnd = list.scrollHeight - list.scrollTop - list.clientHeight < NEAR_END
    // After a failure, only a key or a click asks again.
    if (isAtEnd && shown?.status === 'ready') shown.askNext()
  }

  list.addEventListener('scroll', loadAtEnd)
  list.addEventListener('wheel', loadAtEnd, { passive: true })
  // Focus stays in the input.
  element.addEventListener('mousedown', (event) => event.preventDefault())
  element.addEventListener('click', ({ target }) => {
    // A translated page has its text in <font> elements.
    const index = rows().findIndex((option) => option.contains(target as Node))
    if (index >= 0) onPick(index)
    else if (status.contains(target as Node)) shown?.askNext()
  })
  input.removeAttribute('aria-activedescendant')
  close()

  return {
    shown: () => shown,
    show,
    close,
    active,
    activate,
    remove() {
      close()
      input.removeAttribute('aria-expanded')
    },
  }
}
