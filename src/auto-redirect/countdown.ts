import { transient } from '../dom/additions.ts'
import { announce } from '../dom/announce.ts'
import { create, createButton } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { matchScheme } from '../dom/scheme.ts'
import { isModalInUse } from './obstacles.ts'
import { redirectWords } from './words.ts'

/** Shows the seconds left after the link, with a button. Escape stops it too, and a modal in use pauses it. */
export function showCountdown(
  anchor: HTMLAnchorElement,
  seconds: number,
  onEnd: () => void,
  onStop: () => void,
): Cleanup {
  const clock = create('span', { role: 'timer' })
  const stopLabel = message(redirectWords, 'redirectStop', anchor)
  const button = createButton({}, stopLabel)
  const countdown = transient(create('span', { class: 'graft-countdown' }, clock, button), 'after')
  let timer: ReturnType<typeof setTimeout>

  function tick(secondsLeft: number): void {
    if (isModalInUse(anchor) && clock.textContent) {
      timer = setTimeout(tick, 1000, Math.max(secondsLeft, 1))
      return
    }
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
