import { announce } from '../dom/announce.ts'
import { create, createButton } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message, redirectWords } from '../dom/messages.ts'
import { matchScheme } from '../dom/scheme.ts'

const CLASS = 'graft-countdown'

/** A cached copy of the page holds the countdown's markup, but nothing that runs it. */
export function removeStaleCountdown(anchor: Element): void {
  if (anchor.nextElementSibling?.matches(`.${CLASS}`)) anchor.nextElementSibling.remove()
}

/** Shows the seconds left after the link, with a button. Escape stops it too. */
export function showCountdown(
  anchor: HTMLAnchorElement,
  seconds: number,
  onEnd: () => void,
  onStop: () => void,
): Cleanup {
  const clock = create('span', { role: 'timer' })
  const stopLabel = message(redirectWords, 'redirectStop', anchor)
  const button = createButton({}, stopLabel)
  const countdown = create('span', { class: CLASS }, clock, button)
  let timer: ReturnType<typeof setTimeout>

  function tick(secondsLeft: number): void {
    if (secondsLeft <= 0) return onEnd()
    const count = Math.ceil(secondsLeft)
    clock.textContent = message(redirectWords, 'redirectCountdown', anchor, { count })
    timer = setTimeout(tick, (secondsLeft - count + 1) * 1000, count - 1)
  }

  function stop(): void {
    onStop()
    announce(message(redirectWords, 'redirectStopped', anchor), anchor)
  }

  tick(seconds)
  anchor.after(countdown)
  matchScheme(countdown)
  announce(`${anchor.textContent.trim()}. ${clock.textContent}. ${stopLabel}`, anchor)

  return all(
    listen(button, 'click', stop),
    listen(document, 'keydown', (event) => event.key === 'Escape' && !event.isComposing && stop()),
    () => {
      clearTimeout(timer)
      if (button.matches(':focus')) anchor.focus()
      countdown.remove()
    },
  )
}
