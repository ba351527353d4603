import { all, listen, type Cleanup } from '../../dom/listen.ts'

const POLL_MS = 30

interface PageListeners {
  /** For each page that the frame shows, once it is parsed. One that cannot be read comes as nothing. */
  onPage(page?: Document): void
  /** The last moment to touch a page's window, which the next page may put out of reach. */
  onLeave(): void
}

export function watchPages(frame: HTMLIFrameElement, { onPage, onLeave }: PageListeners): Cleanup {
  let known: Document | null | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function takePage(): boolean {
    const page = frame.contentDocument
    if (!page || page === known || page.URL === 'about:blank' || page.readyState === 'loading')
      return false
    clearTimeout(timer)
    known = page
    page.defaultView!.addEventListener('pagehide', ({ persisted }) => {
      if (persisted) return
      onLeave()
      awaitPage()
    })
    frame.style.opacity = ''
    // An image or a text file has a body too. Other XML has none.
    onPage(page.body ? page : undefined)
    return true
  }

  /** `load` waits for every image, and no event tells the parent of a page before that. */
  function awaitPage(): void {
    // Until then the page would show with all that is to be cut away.
    frame.style.opacity = '0'
    if (frame.isConnected && !takePage()) timer = setTimeout(awaitPage, POLL_MS)
  }

  function onLoad(): void {
    if (frame.contentDocument) return void takePage()
    clearTimeout(timer)
    frame.style.opacity = ''
    onPage()
  }

  /** Firefox sends no `load` if this page's own policy refuses the frame. */
  function onViolation({ effectiveDirective, disposition }: SecurityPolicyViolationEvent): void {
    if (!known && disposition === 'enforce' && effectiveDirective === 'frame-src') onPage()
  }

  timer = setTimeout(awaitPage)
  return all(
    listen(frame, 'load', onLoad),
    listen(document, 'securitypolicyviolation', onViolation),
    () => clearTimeout(timer),
  )
}
