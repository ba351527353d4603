import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { isMousePressed, onRelease } from '../../dom/press.ts'

/** A short modal grows for a popup inside it, such as a calendar, which it would otherwise cut off. */
export function makeRoomForPopups(dialog: HTMLElement): Cleanup {
  const changed = new Set<Element>()
  let request = 0

  const isPopup = (element: Element): boolean =>
    dialog.contains(element) &&
    getComputedStyle(element).position === 'absolute' &&
    !!element.clientHeight

  function fit(): void {
    // A button would move away between the press and its click.
    if (isMousePressed()) return onRelease(fit)
    for (const element of changed) if (!isPopup(element)) changed.delete(element)
    dialog.style.removeProperty('min-block-size')
    const { top, height } = dialog.getBoundingClientRect()
    const bottoms = [...changed].map((popup) => popup.getBoundingClientRect().bottom)
    const needed = Math.max(...bottoms) - top + dialog.scrollTop
    if (needed > height)
      dialog.style.setProperty('min-block-size', `min(${needed}px + 1rem, 100% - 2rem)`)
  }

  const observer = new MutationObserver((records) => {
    const elements = records
      .flatMap(({ target, addedNodes }) => [target, ...addedNodes])
      .filter((node) => node instanceof Element)
      .filter((element) => element !== dialog)
    if (!elements[0] && records.every(({ type }) => type === 'attributes')) return
    for (const element of elements) changed.add(element)
    cancelAnimationFrame(request)
    request = requestAnimationFrame(fit)
  })
  isMousePressed()
  observer.observe(dialog, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'style', 'hidden'],
  })
  // A popup that slides in is not yet where it will be.
  return all(listen(dialog, 'animationend', fit), () => {
    observer.disconnect()
    cancelAnimationFrame(request)
    changed.clear()
    dialog.style.removeProperty('min-block-size')
  })
}
