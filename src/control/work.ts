// A morph takes away the kit's elements and attributes, and with them the focus and what was being typed.
import { isFocused } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import type { Selection } from './text-box.ts'

/** What a person was in the middle of. There is no text if they had only put the focus there. */
export interface Work {
  text?: string
  selection?: Selection
}

export interface WorkWatch {
  /** The work, if the focus is still there or has only just fallen to nowhere. */
  current(): Work | undefined
  /** The text has been handed over, so the page's next one may take its place. */
  finishText(): void
  continueWith(work: Work): void
  /** Leaves the work to a control that attaches to the same element in this task, as in `rebuild()`. */
  destroy: Cleanup
}

const interrupted = new WeakMap<Element, Work>()

export function takeInterruptedWork(element: Element): Work | undefined {
  const work = interrupted.get(element)
  interrupted.delete(element)
  return work
}

/** `element` is the page's own, and `face` is what the person types into. */
export function watchWork(
  element: Element,
  face: HTMLElement,
  read: () => Required<Work>,
): WorkWatch {
  let work: Work | undefined = isFocused(face) ? {} : undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function current(): Work | undefined {
    const isNowhere = document.activeElement === document.body
    return isFocused(face) || isNowhere ? work : undefined
  }

  function finishText(): void {
    if (work) work = {}
  }

  function noteCaret(event: Event): void {
    const isTyping = (event as KeyboardEvent).key?.length === 1
    if (work && !isTyping) work.selection = read().selection
  }

  function onSubmit({ target }: Event): void {
    if ((target as Node).contains(element)) finishText()
  }

  function onFocus(): void {
    clearTimeout(timer)
    work ??= {}
  }

  return {
    current,
    finishText,
    continueWith(earlier) {
      work = earlier
    },
    destroy: all(
      listen(face, 'focus', onFocus),
      listen(face, 'input', () => isFocused(face) && (work = read())),
      listen(face, 'keyup', noteCaret),
      listen(face, 'mouseup', noteCaret),
      // A morph may be the cause, and then `rebuild()` comes before the timer.
      listen(face, 'blur', () => (timer = setTimeout(() => (work = undefined)))),
      // A submit does not leave a shadow root.
      listen(document, 'submit', onSubmit, true),
      listen(element.getRootNode(), 'submit', onSubmit, true),
      () => {
        const left = current()
        if (!left) return
        interrupted.set(element, left)
        setTimeout(() => interrupted.get(element) === left && interrupted.delete(element))
      },
    ),
  }
}
