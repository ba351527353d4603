import { report } from '../build/report.ts'
import { create } from '../dom/elements.ts'
import { listen, type Cleanup } from '../dom/listen.ts'
import { message, modalWords } from '../dom/messages.ts'
import { flagOption } from '../dom/options.ts'
import { takeOver } from '../dom/after-listeners.ts'
import { saveAttachment } from './download.ts'
import { focusInside } from './focus.ts'
import { readFragment } from './fragment.ts'
import { openDialog } from './open-modal.ts'
import { postInPlace, type RemoteContent } from './post-in-place.ts'
import { locationOf, send, visit } from './request.ts'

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
  const { href, hash } = link
  const element = create('div', { class: 'graft-modal-remote' })
  const dialog = openDialog(element, { opener: link })
  const loading = new AbortController()
  const content: RemoteContent = {
    element,
    hash,
    show(nodes) {
      element.replaceChildren(...nodes)
      focusInside(dialog.element)
    },
    close: () => dialog.close('submit'),
  }

  async function load(): Promise<void> {
    const status = message(modalWords, 'modalLoading', link)
    element.setAttribute('aria-busy', 'true')
    content.show([create('p', { class: 'graft-modal-loading', role: 'status' }, status)])
    const nodes = await fetchContent().catch(
      (error) => void (loading.signal.aborted || report(error)),
    )
    element.removeAttribute('aria-busy')
    if (element.isConnected) content.show(nodes ?? failure())
  }

  async function fetchContent(): Promise<Node[] | undefined> {
    const response = await send(href, { signal: loading.signal }).catch(() => undefined)
    if (!response?.ok) return
    const destination = locationOf(response)
    if (!destination && !(await saveAttachment(response))) return readFragment(response, hash)
    dialog.close('link')
    if (destination) visit(destination)
    return undefined
  }

  function failure(): Node[] {
    const problem = message(modalWords, 'modalLoadFailed', link)
    const retry = create('button', { type: 'button' }, message(modalWords, 'modalRetry', link))
    retry.addEventListener('click', load)
    return [
      create('p', { class: 'graft-modal-problem', role: 'alert' }, problem),
      create('div', { class: 'graft-modal-actions' }, retry),
    ]
  }

  postInPlace(content)
  load()
  return dialog.closed.then(() => loading.abort())
}
