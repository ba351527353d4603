import { create, isCopy, setAttribute, transient, uniqueId } from '../dom/elements.ts'
import { autocompleteWords, message } from '../dom/messages.ts'
import { matchScheme } from '../dom/scheme.ts'
import type { Search } from './search.ts'

const CLASS = 'graft-autocomplete'
/** Kept clear at the edge of the window. */
const MARGIN = 8
/** How near the end of the list a scroll asks for more. */
const NEAR_END = 40

/** The list under a combobox. ARIA attributes hold which option is active, and whether it is open. */
export interface Popup {
  isOpen(): boolean
  /** Shows a search, or with none closes. */
  show(search?: Search): void
  /** The index of the active option, or -1. */
  active(): number
  activate(index: number): void
  remove(): void
}

export function statusOf(input: Element, { status, choices, hasMore }: Search): string {
  const say = (name: keyof typeof autocompleteWords): string =>
    message(autocompleteWords, name, input)
  if (status === 'loading') return say('autocompleteLoading')
  if (status === 'failed') return say('autocompleteFailed')
  if (!choices.length) return say('autocompleteEmpty')
  return hasMore ? say('autocompleteMore') : ''
}

/** A copy has its original's list, id and all, so it is found by its place and not by that id. */
export function removeCopiedPopup(input: Element): void {
  if (input.getAttribute('aria-expanded') !== 'true') return
  for (const popup of homeOf(input)?.querySelectorAll(`.${CLASS}`) ?? []) {
    if (isCopy(popup)) popup.remove()
  }
}

/** Near the input, to be inside its modal. Outside its label, to stay out of its name. */
const homeOf = (input: Element): ParentNode | null => (input.closest('label') ?? input).parentNode

export function createPopup(input: HTMLInputElement, onPick: (index: number) => void): Popup {
  removeCopiedPopup(input)
  const list = create('ul', { role: 'listbox', id: `${CLASS}-${uniqueId()}`, tabindex: '-1' })
  const status = create('p')
  const element = transient(create('div', { class: CLASS }, list, status))
  // jsdom, where users run their own tests, would hide a popover and could never show it.
  if ('showPopover' in HTMLElement.prototype) element.popover = 'manual'
  let shown: Search | undefined
  let frame = 0

  const active = (): number =>
    [...list.children].findIndex(({ id }) => id === input.getAttribute('aria-activedescendant'))

  function activate(index: number): void {
    list.children[active()]?.setAttribute('aria-selected', 'false')
    const option = list.children[index]
    if (!option) return input.removeAttribute('aria-activedescendant')
    option.setAttribute('aria-selected', 'true')
    input.setAttribute('aria-activedescendant', option.id)
    option.scrollIntoView?.({ block: 'nearest' })
  }

  /** On every frame, since no event tells of all that can move an input. */
  function follow(): void {
    place(element, input)
    frame = requestAnimationFrame(follow)
  }

  function open(): void {
    if (!element.isConnected) {
      homeOf(input)?.append(element)
      matchScheme(element)
    }
    const label = input.getAttribute('aria-label') ?? input.labels?.[0]?.textContent.trim()
    const labelledBy = input.getAttribute('aria-labelledby')
    list.setAttribute(
      labelledBy ? 'aria-labelledby' : 'aria-label',
      labelledBy ?? (label || input.placeholder || input.name),
    )
    element.showPopover?.()
  }

  function show(search?: Search): void {
    // While the next answer is awaited, the box keeps its height and does not flicker.
    const isAwaited = shown && search?.status === 'loading' && !search.choices[0]
    element.style.minHeight = isAwaited ? `${element.offsetHeight}px` : ''
    if (search !== shown) {
      activate(-1)
      list.replaceChildren()
    }
    shown = search
    input.setAttribute('aria-expanded', `${!!search}`)
    setAttribute(input, 'aria-controls', search ? list.id : null)
    cancelAnimationFrame(frame)
    if (!search) return element.remove()

    for (const { label } of search.choices.slice(list.children.length)) {
      list.append(
        create(
          'li',
          { role: 'option', id: `${list.id}-${list.children.length}`, 'aria-selected': 'false' },
          label,
        ),
      )
    }
    list.hidden = !search.choices[0]
    status.textContent = statusOf(input, search)
    element.dataset.state = search.status === 'ready' && list.hidden ? 'empty' : search.status
    open()
    follow()
  }

  function loadAtEnd(): void {
    const isAtEnd = list.scrollHeight - list.scrollTop - list.clientHeight < NEAR_END
    // After a failure, only a key or a click asks again.
    if (isAtEnd && shown?.status === 'ready') shown.load()
  }

  list.addEventListener('scroll', loadAtEnd)
  list.addEventListener('wheel', loadAtEnd, { passive: true })
  // Focus stays in the input.
  element.addEventListener('mousedown', (event) => event.preventDefault())
  element.addEventListener('click', ({ target }) => {
    // A translated page has its text in <font> elements.
    const index = [...list.children].findIndex((option) => option.contains(target as Node))
    if (index >= 0) onPick(index)
    else if (status.contains(target as Node)) shown?.load()
  })
  input.removeAttribute('aria-activedescendant')
  show()

  return {
    isOpen: () => !!shown,
    show,
    active,
    activate,
    remove() {
      show()
      input.removeAttribute('aria-expanded')
    },
  }
}

/** Below the input, or above it if the list does not fit and there is more room there. */
function place(popup: HTMLElement, input: Element): void {
  const box = input.getBoundingClientRect()
  const { clientWidth, clientHeight } = document.documentElement
  // An on-screen keyboard covers part of the window.
  const { offsetTop = 0, height = clientHeight } = globalThis.visualViewport ?? {}
  const below = offsetTop + height - box.bottom - MARGIN
  const above = box.top - offsetTop - MARGIN
  // Boxes are measured in the window's pixels, and CSS zoom multiplies those that are set.
  const zoom = (popup as { currentCSSZoom?: number }).currentCSSZoom ?? 1
  const set = (name: string, pixels: number): void =>
    popup.style.setProperty(name, `${pixels / zoom}px`)
  set('--graft-room', Math.max(above, below))
  set('width', Math.min(box.width, clientWidth))
  const own = popup.getBoundingClientRect()
  const start = input.matches(':dir(rtl)') ? box.right - own.width : box.left
  const goesAbove = own.height > below && above > below
  set('left', Math.max(0, Math.min(start, clientWidth - own.width)))
  set('top', goesAbove ? box.top - own.height - MARGIN / 2 : box.bottom + MARGIN / 2)
}
