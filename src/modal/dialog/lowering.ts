// Nothing outside a modal dialog can be used, and moving a frame into it would load that again. So for
// another script's layer the dialog leaves the top layer, and the kit keeps the rest of the page inert.
import { lend } from '../../dom/additions.ts'
import { isInPlace, LOWERED } from '../../dom/layers.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { focusedElement } from './focus.ts'

/** The page is at most at the first, modal.css puts the dialog at the second, and layers are above. */
const Z = { page: 1, dialog: 2, layer: 3 }

/** Everything beside some elements and their ancestors. */
export function surroundingsOf(...elements: Element[]): Element[] {
  const kept = new Set<Node>()
  for (const element of elements)
    for (
      let node: Node | null = element;
      node && node !== document.documentElement;
      node = node.parentNode ?? (node as ShadowRoot).host
    )
      kept.add(node)
  const parents = new Set([...kept].flatMap((node) => node.parentNode ?? []))
  return [...parents]
    .filter((parent) => !elements.some((element) => element.contains(parent)))
    .flatMap((parent) => [...parent.children].filter((one) => !kept.has(one)))
}

function overrule(element: Element, name: string, value: string): Cleanup {
  const { style } = element as HTMLElement
  const own = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const
  style.setProperty(name, value, 'important')
  return () => {
    // Its owner may have set another since.
    if (style.getPropertyValue(name) === value && style.getPropertyPriority(name))
      style.setProperty(name, ...own)
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }
}

const levelOf = (element: Element): number => Number(getComputedStyle(element).zIndex)

function keepBehind(element: Element): Cleanup | undefined {
  // A closed dialog may yet open above all this.
  if (element.matches('head,script,style,link,template,dialog:not([open])')) return undefined
  const wasInert = element.hasAttribute('inert')
  lend(element, { inert: '' })
  const level = levelOf(element)
  return all(
    wasInert ? undefined : () => lend(element, { inert: undefined }),
    level > Z.page
      ? overrule(element, 'z-index', `${Z.page}`)
      : overrule(element, 'isolation', 'isolate'),
  )
}

/** Puts layers above a lowered dialog, and all else behind it. `parts` are the boxes that the layers show. */
export function arrange(dialog: Element, layers: Element[], parts: Element[]): Cleanup {
  // A part in a shadow root is not found inside its layer below.
  const lifted = new Set(parts)
  for (const [index, part] of parts.entries())
    for (
      let one: Element | null = part;
      one && layers[index]!.contains(one);
      one = one.parentElement
    )
      lifted.add(one)
  for (const layer of layers) lend(layer, { inert: undefined })
  const holders: Element[] = []
  for (let one = dialog.parentElement; one; one = one.parentElement) holders.push(one)
  return all(
    ...surroundingsOf(dialog, ...layers).map(keepBehind),
    ...holders
      .filter((one) => levelOf(one) < Infinity)
      .map((one) => overrule(one, 'z-index', `${Z.dialog}`)),
    ...[...lifted, ...layers].map((one) =>
      levelOf(one) >= Z.layer ? undefined : overrule(one, 'z-index', `${Z.layer}`),
    ),
  )
}

/** The page's listeners must not take these steps for the end of the modal. */
function silently(dialog: HTMLDialogElement, step: () => void): void {
  const stop = listen(
    dialog.getRootNode(),
    'beforetoggle',
    (event) => event.target === dialog && event.stopImmediatePropagation(),
    true,
  )
  step()
  stop()
}

function swallowClose(dialog: Element): void {
  const root = dialog.getRootNode()
  const stop = listen(
    root === document ? window : root,
    'close',
    (event) => {
      if (event.target !== dialog) return
      event.stopImmediatePropagation()
      stop()
    },
    true,
  )
}

/** Showing a dialog moves the focus, and a blur would close the list that the person is using. */
function showKeepingFocus(dialog: HTMLDialogElement): void {
  const focused = focusedElement()
  const { scrollTop } = dialog
  const others = [dialog, ...dialog.querySelectorAll('[autofocus]')].filter((one) =>
    one.hasAttribute('autofocus'),
  )
  for (const one of others) one.removeAttribute('autofocus')
  focused?.setAttribute('autofocus', '')
  if (isInPlace(dialog)) dialog.showPopover()
  else {
    dialog.open = false
    dialog.showModal()
  }
  focused?.removeAttribute('autofocus')
  for (const one of others) one.setAttribute('autofocus', '')
  dialog.scrollTop = scrollTop
}

/** The page has to be inert already, or closing would send the focus back to it. The result raises the dialog again. */
export function lower(dialog: HTMLDialogElement): Cleanup {
  dialog.setAttribute(LOWERED, '')
  silently(dialog, () => {
    if (isInPlace(dialog)) return dialog.hidePopover()
    swallowClose(dialog)
    dialog.close()
    dialog.open = true
  })
  return () => {
    if (dialog.isConnected && dialog.open) {
      silently(dialog, () => showKeepingFocus(dialog))
      // The top layer is in the order of arrival.
      for (const popover of dialog.querySelectorAll<HTMLElement>('[popover=manual]:popover-open')) {
        popover.hidePopover()
        popover.showPopover()
      }
    }
    dialog.removeAttribute(LOWERED)
  }
}
