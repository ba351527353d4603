import { report } from '../../build/report.ts'
import { takeOver } from '../../dom/after-listeners.ts'
import { create, createButton } from '../../dom/elements.ts'
import { listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { flagOption } from '../../dom/options.ts'
import { followAnswers } from '../post/outcome.ts'
import { postInPlace } from '../post/post-in-place.ts'
import { readAnswer, type Answer } from './answer.ts'
import { openRemoteContent } from './remote-content.ts'
import { locationOf, saveAttachment, send, visit } from './request.ts'
import { onViewChange } from './view-change.ts'
import { linkWords } from './words.ts'

/** Opens a same-origin link's page in a modal, and leaves every other kind of click to the browser. */
export function modalLink(link: HTMLAnchorElement): Cleanup {
  const isOn = (): boolean => flagOption('modal', link, 'data-modal-link')
  isOn()
  let isOpen = false
  return listen(
    link,
    'click',
    (event) => {
      const isModified =
        event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
      const isPage =
        link.origin === location.origin &&
        /^https?:$/.test(link.protocol) &&
        !link.hasAttribute('download')
      if (isModified || !isPage || !isOn()) return
      takeOver(event, async () => {
        // A link in a toast stays within reach of a second click.
        if (isOpen) return
        isOpen = true
        await openRemote(link)
        isOpen = false
      })
    },
    true,
  )
}

/** Resolves when the modal has closed. */
function openRemote(link: HTMLAnchorElement): Promise<void> {
  const url = new URL(link.href)
  const content = openRemoteContent(url.href, link)
  const { element, dialog } = content
  const loading = new AbortController()

  async function fill(): Promise<void> {
    const status = message(linkWords, 'modalLoading', link)
    element.setAttribute('aria-busy', 'true')
    content.showNodes([create('p', { class: 'graft-modal-loading', role: 'status' }, status)])
    const answer = await fetchContent().catch(
      (error) => void (loading.signal.aborted || report(error)),
    )
    element.removeAttribute('aria-busy')
    if (!element.isConnected) return
    if (answer?.nodes) content.showPage(answer)
    else content.showNodes(failure())
  }

  async function fetchContent(): Promise<Answer | undefined> {
    const response = await send(url, { signal: loading.signal })
    if (!response?.ok) return
    const destination = locationOf(response)
    if (!destination && !(await saveAttachment(response))) return readAnswer(response, url.hash)
    dialog.close('link')
    if (destination) visit(destination)
    return undefined
  }

  function failure(): Node[] {
    const problem = message(linkWords, 'modalLoadFailed', link)
    const retry = createButton({}, message(linkWords, 'modalRetry', link))
    retry.addEventListener('click', fill)
    return [
      create('p', { class: 'graft-modal-problem', role: 'alert' }, problem),
      create('div', { class: 'graft-modal-actions' }, retry),
    ]
  }

  postInPlace(content, followAnswers(content, url))
  fill()
  const stopWatching = onViewChange(dialog.element, () => dialog.close('script'))
  return dialog.closed.then(() => {
    loading.abort()
    stopWatching()
  })
}
