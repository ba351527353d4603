// What a link's modal is in both modes: the click that opens it, its dialog, and the kit's words in it.
import { takeOver } from '../../dom/after-listeners.ts'
import { create } from '../../dom/elements.ts'
import { listen, type Cleanup } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { openDialog, type OpenDialog } from '../dialog/open-dialog.ts'
import { hostPopups } from '../dialog/popups.ts'
import { messagesOf, type Passage } from './passages.ts'
import { settingsOf, type LinkSettings } from './settings.ts'
import { onViewChange } from './view-change.ts'
import { linkWords } from './words.ts'

/** Resolves when the modal has closed. */
export type Open = (link: HTMLAnchorElement, settings: LinkSettings) => Promise<unknown>

/** Takes a plain click on a link to a page of this site, and leaves every other kind to the browser. */
export function openOnClick(link: HTMLAnchorElement, open: Open): Cleanup {
  settingsOf(link)
  let isOpen = false

  function onClick(event: MouseEvent): void {
    const isModified =
      event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
    const isPage =
      link.origin === location.origin &&
      /^https?:$/.test(link.protocol) &&
      !link.hasAttribute('download')
    const settings = settingsOf(link)
    if (isModified || !isPage || settings.mode === 'off') return
    takeOver(event, async () => {
      // A link in a toast stays within reach of a second click.
      if (isOpen) return
      isOpen = true
      await open(link, settings)
      isOpen = false
    })
  }

  return listen(link, 'click', onClick, true)
}

/** It closes with the view that it was opened in. */
export function openLinkDialog(content: Element, opener?: HTMLElement, size?: string): OpenDialog {
  const dialog = openDialog(
    content,
    { opener, hostPopups },
    size ? { 'data-graft-size': size } : {},
  )
  dialog.closed.then(onViewChange(dialog.element, () => dialog.close('script')))
  return dialog
}

export const createLoading = (link: Element): HTMLElement =>
  create(
    'p',
    { class: 'graft-modal-loading', role: 'status' },
    message(linkWords, 'modalLoading', link),
  )

export const createNote = (role: 'alert' | 'status', ...parts: (Node | string)[]): HTMLElement =>
  create(
    'p',
    { class: role === 'alert' ? 'graft-modal-problem' : 'graft-modal-note', role },
    ...parts,
  )

export const notesOf = (said: Passage[]): HTMLElement[] =>
  messagesOf(said).map(({ text, level }) =>
    createNote(level === 'error' ? 'alert' : 'status', text),
  )
