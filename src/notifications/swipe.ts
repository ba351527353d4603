import { all, listen, type Cleanup } from '../dom/listen.ts'

/** Less than this is a tap with an unsteady finger. */
const SLACK_PX = 8
const SHARE_OF_WIDTH = 0.25

/** Lets a finger push a toast away, to either side. The stylesheet leaves sideways moves to script. */
export function onSwipe(list: Element, onAway: (item: HTMLElement) => void): Cleanup {
  let swipe: { item: HTMLElement; pointerId: number; start: number } | undefined

  function start({ target, pointerId, pointerType, clientX, isPrimary }: PointerEvent): void {
    if (pointerType === 'mouse' || !isPrimary) return
    const item = (target as Element).closest<HTMLElement>('.graft-notifications > .new')
    if (item?.parentElement === list) swipe = { item, pointerId, start: clientX }
  }

  function move({ pointerId, clientX }: PointerEvent): void {
    if (swipe?.pointerId !== pointerId) return
    const distance = clientX - swipe.start
    swipe.item.style.translate = Math.abs(distance) > SLACK_PX ? `${distance}px` : ''
  }

  function end({ type, pointerId, clientX }: PointerEvent): void {
    if (swipe?.pointerId !== pointerId) return
    const { item, start: from } = swipe
    swipe = undefined
    item.style.translate = ''
    if (item.getAttribute('style') === '') item.removeAttribute('style')
    const isFar = Math.abs(clientX - from) > item.offsetWidth * SHARE_OF_WIDTH
    if (type === 'pointerup' && isFar) onAway(item)
  }

  return all(
    listen(list, 'pointerdown', start),
    listen(list, 'pointermove', move),
    listen(list, 'pointerup', end),
    listen(list, 'pointercancel', end),
  )
}
