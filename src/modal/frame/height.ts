import { all, listen, type Cleanup } from '../../dom/listen.ts'

/** A page that is lower than this without a window takes its height from the window. */
const LEAST_HEIGHT = 8

/** Keeps a frame as tall as its page. */
export function followHeight(frame: HTMLIFrameElement, page: Document): Cleanup {
  const holder = frame.parentElement!
  let request = 0

  /** In a frame of no height, since a page is never lower than its window and could only grow. */
  function fit(): void {
    const root = (page.scrollingElement ?? page.documentElement) as HTMLElement
    // The modal would lose its scroll position meanwhile.
    holder.style.minHeight = `${holder.offsetHeight}px`
    frame.style.height = '0'
    root.style.setProperty('scrollbar-width', 'none')
    const height = root.scrollHeight
    root.style.removeProperty('scrollbar-width')
    frame.style.height = height < LEAST_HEIGHT ? '' : `${height + 1}px`
    holder.style.minHeight = ''
    changes.takeRecords()
  }

  function fitSoon(): void {
    cancelAnimationFrame(request)
    request = requestAnimationFrame(fit)
  }

  const changes = new MutationObserver(fitSoon)
  const resizes = new ResizeObserver(fitSoon)
  changes.observe(page, { subtree: true, childList: true, attributes: true })
  for (const element of [page.body, ...page.body.children]) resizes.observe(element)
  fit()
  return all(listen(page, 'load', fitSoon, true), listen(page, 'transitionend', fitSoon), () => {
    changes.disconnect()
    resizes.disconnect()
    cancelAnimationFrame(request)
    frame.style.height = ''
  })
}
