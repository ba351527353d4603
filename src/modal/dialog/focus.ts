import { lendAttribute } from '../../dom/additions.ts'
import { isFocused } from '../../dom/elements.ts'
import { isGuest, OPEN_MODAL } from '../../dom/layers.ts'
import { sharedState } from '../../dom/shared-state.ts'
import { soon } from '../../dom/timing.ts'

const CONTROLS = 'a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]'

export function focusedElement(): HTMLElement | undefined {
  let active = document.activeElement
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement
  return active && active !== document.body ? (active as HTMLElement) : undefined
}

export function openerOf(content: Element): HTMLElement | undefined {
  const focused = focusedElement()
  return focused && !content.contains(focused) ? focused : lastFocused().element?.deref()
}

/** Trying is the only test that knows about disabled, hidden and inert alike. */
export function tryFocus(element: HTMLElement, preventScroll = true): boolean {
  element.focus({ preventScroll })
  return isFocused(element)
}

function focusFirst(container: Element, selector: string, preventScroll?: boolean): boolean {
  const candidates = [...container.querySelectorAll<HTMLElement>(selector)]
  const checked = [...container.querySelectorAll<HTMLInputElement>('[type=radio]:checked')]
  // A radio group's tab stop is its checked button.
  const stopFor = (element: HTMLElement): HTMLElement =>
    checked.find(({ name }) => name === element.getAttribute('name')) ?? element
  return candidates.some(
    (element) =>
      !isGuest(element) &&
      !element.matches('[aria-hidden=true]') &&
      tryFocus(stopFor(element), preventScroll),
  )
}

/** Focuses an element that is no control, for as long as focus stays there. */
function focusContainer(element: HTMLElement): boolean {
  const restore = lendAttribute(element, 'tabindex', '-1')
  const hasFocus = tryFocus(element)
  if (!hasFocus) restore?.()
  else if (restore) element.addEventListener('blur', restore, { once: true })
  return hasFocus
}

/** Chooses at once, and again when behaviours have added their controls, unless focus has moved since. */
export function focusInside(dialog: HTMLElement): void {
  dialog.scrollTop = 0
  chooseFocus(dialog)
  let chosen = focusedElement()
  soon(() => {
    if (!dialog.matches(OPEN_MODAL) || !chosen || focusedElement() !== chosen) return
    chooseFocus(dialog)
    chosen = focusedElement()
  })
}

function chooseFocus(dialog: HTMLElement): void {
  if (focusFirst(dialog, '[aria-invalid=true]', false) || focusFirst(dialog, '[autofocus]', false))
    return
  const isInView = (): boolean =>
    focusedElement()!.getBoundingClientRect().top <= dialog.getBoundingClientRect().bottom
  // A long text is read from its start, not from the button at its end.
  if (!focusFirst(dialog, CONTROLS) || !isInView()) focusContainer(dialog)
}

/** The opener and its ancestors, noted while they are still in the page. */
export function returnPathFrom(opener: HTMLElement | null | undefined): HTMLElement[] {
  if (!opener || opener === document.body) return []
  const parent = opener.parentElement ?? (opener.parentNode as ShadowRoot | null)?.host
  return [opener, ...returnPathFrom(parent as HTMLElement | undefined)]
}

/** Focuses the opener, or what replaced it under the same id, or the nearest place that is left. */
export function returnFocus(path: HTMLElement[]): void {
  const isBack = path.some((element) => {
    const target = element.isConnected ? element : document.getElementById(element.id)
    return target && (tryFocus(target) || focusContainer(target))
  })
  if (!isBack && path[0]) focusFirst(document.body, CONTROLS)
}

const lastFocused = /* @__PURE__ */ sharedState(
  'lastFocused',
  (): { element?: WeakRef<HTMLElement> } => ({}),
)

/** An opener often disables itself, and so loses focus, while its modal is fetched. */
function noteOpener(event: Event): void {
  const target = event.composedPath()[0] as HTMLElement
  if (!target.closest?.('#modal')) lastFocused().element = new WeakRef(target)
}

export const watchOpeners = (): void => document.addEventListener('focusin', noteOpener, true)
