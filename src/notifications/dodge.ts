import { all, listen, type Cleanup } from '../dom/listen.ts'

const CONTROLS = 'a[href],button,input,select,textarea,summary,[role=button],[contenteditable]'
const GAP = 8
const MOST_STEPS = 6

function controlUnder(button: Element, list: Element): Element | undefined {
  const { left, right, top, bottom } = button.getBoundingClientRect()
  const across = [left + 1, (left + right) / 2, right - 1]
  const down = [top + 1, (top + bottom) / 2, bottom - 1]
  return down
    .flatMap((y) => across.flatMap((x) => document.elementsFromPoint?.(x, y) ?? []))
    .map((element) => element.closest(CONTROLS))
    .find(
      (control): control is Element => !!control && control !== button && !list.contains(control),
    )
}

const roomBelow = ({ scrollHeight, scrollTop, clientHeight }: Element): number =>
  scrollHeight - scrollTop - clientHeight

/** Whether scrolling on can bring an element up by that much. */
function canRise(element: Element | null, distance: number): boolean {
  if (!element || element === document.documentElement)
    return roomBelow(document.scrollingElement!) >= distance
  const { position, overflowY } = getComputedStyle(element)
  if (/auto|scroll/.test(overflowY) && roomBelow(element) >= distance) return true
  return !/fixed|sticky/.test(position) && canRise(element.parentElement, distance)
}

/** Lifts the corner button, and its list, off a control that no scrolling would bring out from under it. */
export function keepOffControls(
  button: HTMLElement,
  list: HTMLElement,
): { check(): void; destroy: Cleanup } {
  let frame = 0

  function lift(pixels: number): void {
    for (const { style } of [button, list]) {
      if (pixels) style.setProperty('--graft-lift', `${pixels}px`)
      else style.removeProperty('--graft-lift')
    }
  }

  function place(): void {
    frame = 0
    lift(0)
    if (button.hidden || getComputedStyle(button).position !== 'fixed') return
    const resting = button.getBoundingClientRect()
    let control = controlUnder(button, list)
    if (control && canRise(control, control.getBoundingClientRect().bottom - resting.top)) return
    for (let step = 0; control && step < MOST_STEPS; step++) {
      const pixels = resting.bottom - control.getBoundingClientRect().top + GAP
      if (pixels > innerHeight / 2) break
      lift(pixels)
      control = controlUnder(button, list)
    }
  }

  function check(): void {
    if (!button.hidden) frame ||= globalThis.requestAnimationFrame?.(place)
  }

  const observer = globalThis.ResizeObserver && new ResizeObserver(check)
  observer?.observe(document.body)
  return {
    check,
    destroy: all(listen(document, 'scroll', check, true), listen(window, 'resize', check), () => {
      if (frame) cancelAnimationFrame(frame)
      observer?.disconnect()
      lift(0)
    }),
  }
}
