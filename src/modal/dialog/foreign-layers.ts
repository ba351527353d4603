// A layer that another script shows while a modal is open, such as a bank's frame or an address list, goes above it.
import { LOWERED, overlaps } from '../../dom/layers.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import type { Popups } from './dismissal.ts'
import { floatingPartOf, takesRoom } from './floating.ts'
import { focusedElement, tryFocus } from './focus.ts'
import { arrange, lower, surroundingsOf } from './lowering.ts'

/** These find their own way above a modal. */
const OWN = '.graft-modal,dialog:modal,[data-graft-transient],.graft-notifications'
const TAKES_FOCUS = '[role=dialog],[role=alertdialog],[aria-modal=true],dialog,iframe'
const FIRST_STOPS = ['[autofocus]', 'input,select,textarea,iframe', 'button,a[href],[tabindex]']
/** A component may draw itself a moment after it was added, where no observer sees it. */
const LATE_MS = 300

/** Its script has tried this while it was inert. A list leaves the focus in its field. */
function focusLayer(layer: Element): boolean {
  const holder = [layer, ...layer.querySelectorAll('*')].find((one) => one.matches(TAKES_FOCUS))
  const controls = holder
    ? [
        ...FIRST_STOPS.flatMap((stop) => [...holder.querySelectorAll<HTMLElement>(stop)]),
        holder as HTMLElement,
      ]
    : []
  return controls.some((control) => tryFocus(control))
}

/** A calendar that opens on its field's focus would otherwise open again as soon as it has closed. */
function focusUnheard(field: HTMLElement): void {
  const stop = all(
    ...(['focus', 'focusin'] as const).map((type) =>
      listen(window, type, (event) => event.stopPropagation(), true),
    ),
  )
  field.focus({ preventScroll: true })
  stop()
}

const wasHidden = ({ attributeName, oldValue }: MutationRecord): boolean =>
  attributeName === 'hidden' || (attributeName === 'style' && /none|hidden/.test(oldValue ?? ''))

const removesElement = ({ removedNodes }: MutationRecord): boolean =>
  [...removedNodes].some((node) => node instanceof Element)

/** An inline element has no height of its own either, but it may hold a badge. */
const isPortal = (element: Element): boolean =>
  !takesRoom(element) && getComputedStyle(element).display !== 'inline'

export function admitLayers(dialog: HTMLDialogElement, isInnermost: () => boolean): Popups {
  const candidates = (): Element[] => surroundingsOf(dialog).filter((one) => !one.matches(OWN))
  /** What showed before the modal stays behind it, until it is hidden once. */
  const earlier = new Set(candidates().filter(floatingPartOf))
  /** Layers inside the page's own markup, which are known only by their arrival. */
  const nested = new Set<Element>()
  const observer = new MutationObserver(onMutations)
  let layers: Element[] = []
  let disarrange: Cleanup | undefined
  let raise: Cleanup | undefined
  const raiseBelow: Cleanup[] = []
  let returnTo: HTMLElement | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function findLayers(): Element[] {
    for (const element of earlier) if (!floatingPartOf(element)) earlier.delete(element)
    for (const element of nested) if (!element.isConnected) nested.delete(element)
    return [...new Set([...candidates(), ...nested])].filter(
      (one) => !earlier.has(one) && floatingPartOf(one),
    )
  }

  function update(): void {
    if (!isInnermost() || !dialog.isConnected) return
    const before = layers
    layers = findLayers()
    if (!layers[0] && !before[0]) return
    const focused = focusedElement()
    if (dialog.contains(focused!)) returnTo = focused
    disarrange?.()
    disarrange = undefined
    if (layers[0]) {
      disarrange = arrange(
        dialog,
        layers,
        layers.map((layer) => floatingPartOf(layer)!),
      )
      raise ??= lower(dialog)
      // The modals below would keep everything inert. Raising one takes the focus, so that waits until this one ends.
      raiseBelow.push(
        ...[...document.querySelectorAll<HTMLDialogElement>('.graft-modal:modal')].map(lower),
      )
      layers
        .filter((layer) => !before.includes(layer) && overlaps(floatingPartOf(layer)!, dialog))
        .some(focusLayer)
    } else {
      if (returnTo && !dialog.contains(focusedElement()!)) focusUnheard(returnTo)
      raise?.()
      raise = undefined
    }
    observer.takeRecords()
  }

  function onMutations(records: MutationRecord[]): void {
    const outside = records.filter(({ target }) => !dialog.contains(target))
    if (!outside[0]) return
    const redrawn = new Set(outside.filter(removesElement).map(({ target }) => target))
    for (const record of outside) {
      const { addedNodes, target } = record
      if (
        layers.some((layer) => layer.contains(target)) ||
        [...earlier].some((one) => one.contains(target))
      )
        continue
      for (const node of wasHidden(record) ? [target] : addedNodes)
        if (isNestedLayer(node, redrawn.has(target))) nested.add(node as Element)
    }
    update()
    clearTimeout(timer)
    timer = setTimeout(update, LATE_MS)
  }

  function isNestedLayer(node: Node, isRedraw: boolean): boolean {
    if (!(node instanceof Element) || !node.matches('body * *') || !document.contains(node))
      return false
    if (node.closest(OWN) || node.contains(dialog)) return false
    const part = floatingPartOf(node)
    if (!part) return false
    const isFixed = getComputedStyle(part).position === 'fixed'
    // A page that redraws its fixed header has shown nothing new.
    if (isRedraw) return isFixed && overlaps(part, dialog)
    return isFixed || isPortal(node.parentElement!)
  }

  /** Showing a popover changes no attribute. */
  function onToggle({ target }: Event): void {
    if (dialog.contains(target as Node)) return
    if (isNestedLayer(target as Node, false)) nested.add(target as Element)
    update()
  }

  for (const root of [document, ...candidates().flatMap(({ shadowRoot }) => shadowRoot ?? [])])
    observer.observe(root, { subtree: true, childList: true, attributeOldValue: true })
  return {
    shown() {
      update()
      return layers
    },
    isCovering: () => layers.some((layer) => overlaps(floatingPartOf(layer) ?? layer, dialog)),
    destroy: all(
      listen(document, 'toggle', onToggle, true),
      listen(document, 'transitionend', update, true),
      listen(document, 'animationend', update, true),
      () => {
        observer.disconnect()
        clearTimeout(timer)
        disarrange?.()
        dialog.removeAttribute(LOWERED)
        all(...raiseBelow)()
      },
    ),
  }
}
