// `data-modal-link="frame"`: the page runs in an iframe, with its own scripts, and nothing is guessed.
import { create } from '../../dom/elements.ts'
import { all, emit, listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { focusInside } from '../dialog/focus.ts'
import { guardClosing } from '../guard/edit-guard.ts'
import { createLoading, createNote, notesOf, openLinkDialog } from '../link/link-dialog.ts'
import { refreshPage, visit } from '../link/page-behind.ts'
import {
  itemOf,
  likelyMessages,
  messagesBeside,
  messagesOf,
  newIn,
  outside,
  passagesIn,
  type Passage,
} from '../link/passages.ts'
import type { LinkSettings } from '../link/settings.ts'
import { linkWords } from '../link/words.ts'
import { followHeight } from './height.ts'
import { isolate } from './isolate.ts'
import { watchPages } from './pages.ts'
import { focusPage, watchUse, type Use } from './use.ts'

/** Resolves when the modal has closed. */
export async function openFrame(link: HTMLAnchorElement, settings: LinkSettings): Promise<void> {
  const address = location.href
  const frame = create('iframe', { src: link.href, title: link.textContent.trim() })
  const notes = create('div', {}, createLoading(link))
  const element = create('div', { class: 'graft-modal-frame', 'aria-busy': 'true' }, notes, frame)
  const dialog = openLinkDialog(element, link, settings.size)
  let use: Use | undefined
  let leavePage: Cleanup | undefined
  let stopFitting: Cleanup | undefined
  let passages: Passage[] = []
  let hasPosted = false
  /** Whether the page that comes next answers a post. */
  let isAnswerDue = false
  let mayRefresh = true
  let toasts: Element[] = []

  /** For listeners that read the answer. The frame has taken the real one. */
  const responseOf = (page?: Document): Response =>
    new Response(page?.documentElement.outerHTML, { headers: { 'Content-Type': 'text/html' } })

  function finish(page: Document, saved: Element, news: Passage[]): void {
    toasts = [
      ...messagesOf(passagesIn(saved)).map(({ text }) => itemOf({ text, level: 'success' })),
      ...messagesOf(messagesBeside([saved], news)).map(itemOf),
    ]
    const detail = { location: page.URL, response: responseOf(page) }
    mayRefresh = emit(element, 'graft:modal-success', detail)
    isAnswerDue = false
    dialog.close('submit')
  }

  /** A script may send the form, and show the sign of success with no new page. */
  function watchForSaved(page: Document, news: Passage[]): Cleanup | undefined {
    const { saved, refused } = settings
    if (!saved) return undefined
    const earlier = new Set(hasPosted ? [] : page.querySelectorAll(saved))
    const observer = new MutationObserver(check)
    function check(): void {
      const found = [...page.querySelectorAll(saved!)].find((one) => !earlier.has(one))
      if (!found || !hasPosted || (refused && page.querySelector(refused))) return
      observer.disconnect()
      finish(page, found, news)
    }
    observer.observe(page, { subtree: true, childList: true, attributes: true })
    check()
    return () => observer.disconnect()
  }

  /** What is cut away around the chosen part may be what the server had to say. */
  function showPart(page: Document, news: Passage[]): Cleanup | undefined {
    const part = settings.content ? page.querySelector(settings.content) : null
    if (!part) return undefined
    notes.replaceChildren(...notesOf(likelyMessages(outside([part], news))))
    return isolate(part)
  }

  /** The words that an answer has and the one before it lacked. */
  function readNews(page: Document, isAnswer: boolean): Passage[] {
    const earlier = passages
    passages = passagesIn(page.body)
    return isAnswer ? newIn(passages, earlier) : []
  }

  function onLeave(): void {
    leavePage?.()
    use = leavePage = undefined
  }

  /** Keys in a page that cannot be read would not close the modal. */
  function tellOfUnreadAnswer(): void {
    notes.replaceChildren(createNote('status', message(linkWords, 'modalUnknown', link)))
    focusInside(dialog.element)
    mayRefresh = emit(element, 'graft:modal-answer', { response: responseOf() })
  }

  function onPost(isLeaving: boolean): void {
    hasPosted = true
    isAnswerDue ||= isLeaving
  }

  function onPage(page: Document | undefined): void {
    const isAnswer = isAnswerDue
    const isFirst = element.hasAttribute('aria-busy')
    onLeave()
    stopFitting?.()
    isAnswerDue = false
    element.removeAttribute('aria-busy')
    notes.replaceChildren()
    // It refuses to be framed, or has led to another origin.
    if (!page && isFirst) {
      dialog.close('link')
      return visit(link.href)
    }
    if (!page && isAnswer) tellOfUnreadAnswer()
    if (!page) return
    frame.title = page.title || frame.title
    dialog.element.setAttribute('aria-label', frame.title)
    // The page behind has a main landmark too.
    page
      .querySelector('main:not([aria-label],[aria-labelledby])')
      ?.setAttribute('aria-label', frame.title)
    // Messages are only looked for where a part of the page, or all of it, is going to be hidden.
    const news = settings.content || settings.saved ? readNews(page, isAnswer) : []
    // A page keeps messages in its markup for later. After the next step nothing tells them from the others.
    const shownNews = news.filter((one) => one.element.checkVisibility())
    use = watchUse(page, { settings, isAnswer, onPost, close: dialog.close })
    leavePage = all(use.destroy, showPart(page, news))
    stopFitting = followHeight(frame, page)
    if (dialog.element.contains(document.activeElement) || isFirst) focusPage(frame, page)
    leavePage = all(leavePage, watchForSaved(page, shownNews))
    if (isAnswer && element.isConnected)
      mayRefresh = emit(element, 'graft:modal-answer', { response: responseOf(page) })
  }

  /** Closing would cut the post off. A download sends no page, so the second try goes through. */
  function onClose(event: HTMLElementEventMap['graft:modal-close']): void {
    const isDismissal = ['escape', 'backdrop', 'button'].includes(event.detail.reason)
    const text = message(linkWords, 'modalSending', link)
    if (!isAnswerDue || !isDismissal || notes.textContent === text) return
    event.preventDefault()
    notes.replaceChildren(createNote('alert', text))
    notes.scrollIntoView({ block: 'nearest' })
  }

  const stop = all(
    watchPages(frame, { onPage, onLeave }),
    guardClosing(element, () => !isAnswerDue && !!use?.wouldLoseEdits()),
    listen(dialog.element, 'graft:modal-close', onClose),
  )
  await dialog.closed
  stop()
  onLeave()
  stopFitting?.()
  if (hasPosted) refreshPage(mayRefresh ? address : undefined, toasts)
}
