import { report } from '../../build/report.ts'
import { create, createButton } from '../../dom/elements.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { followAnswers } from '../post/follow.ts'
import { postInPlace } from '../post/post-in-place.ts'
import { readAnswer, reasonIn, type Answer } from './answer.ts'
import { giveFile, isFile } from './files.ts'
import { createLoading, createNote, openOnClick, type Open } from './link-dialog.ts'
import { visit } from './page-behind.ts'
import { openRemoteContent } from './remote-content.ts'
import { locationOf, send } from './request.ts'
import type { LinkSettings } from './settings.ts'
import { linkWords } from './words.ts'

/** Opens a same-origin link's page in a modal. */
export function modalLink(link: HTMLAnchorElement, modes: { openFrame?: Open }): Cleanup {
  return openOnClick(link, async (_, settings) => {
    if (settings.mode === 'fetch') return openFetched(link, settings)
    // The attribute has changed, and the code for frames is still on its way.
    return modes.openFrame ? modes.openFrame(link, settings) : visit(link.href)
  })
}

function openFetched(link: HTMLAnchorElement, settings: LinkSettings): Promise<void> {
  const source = { url: new URL(link.href), settings }
  const content = openRemoteContent(link.href, { link, settings })
  const { element, dialog } = content
  const loading = new AbortController()

  async function fill(): Promise<void> {
    element.setAttribute('aria-busy', 'true')
    content.showNodes([createLoading(link)])
    const answer = await fetchContent().catch(
      (error) => void (loading.signal.aborted || report(error)),
    )
    element.removeAttribute('aria-busy')
    if (loading.signal.aborted || !element.isConnected) return
    if (answer?.nodes && answer.response.ok) content.showPage(answer)
    else content.showNodes(failure(answer))
  }

  async function fetchContent(): Promise<Answer | undefined> {
    const response = await send(source.url, { signal: loading.signal })
    if (!response) return undefined
    const destination = locationOf(response)
    if (!destination && !isFile(response)) return readAnswer(response, source)
    if (!destination) await giveFile(response, false)
    dialog.close('link')
    if (destination) visit(destination)
    return undefined
  }

  function failure(answer: Answer | undefined): Node[] {
    const reason = answer && reasonIn(answer)
    const retry = createButton({}, message(linkWords, 'modalRetry', link))
    retry.addEventListener('click', fill)
    // The browser may do better, as with a text file or a login on another site.
    const plainLink = create('a', { href: link.href }, message(linkWords, 'modalOpenPage', link))
    return [
      createNote('alert', message(linkWords, 'modalLoadFailed', link)),
      ...(reason ? [create('div', { class: 'graft-modal-reason' }, reason)] : []),
      create('div', { class: 'graft-modal-actions' }, retry, plainLink),
    ]
  }

  postInPlace(content, source, followAnswers(content, source))
  fill()
  return dialog.closed.then(() => loading.abort())
}
