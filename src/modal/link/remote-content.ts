import { create } from '../../dom/elements.ts'
import { focusInside } from '../dialog/focus.ts'
import { openDialog, type OpenDialog } from '../dialog/open-dialog.ts'
import { hostPopups } from '../dialog/popups.ts'
import type { Answer } from './answer.ts'
import { showNotices } from './carried-notices.ts'

/** A modal that shows what a server sent. */
export interface RemoteContent {
  element: HTMLElement
  dialog: OpenDialog
  /** The page that the content came from, which its forms are sent as if from. */
  source: { url: string; encoding: string }
  /** Shows the kit's own nodes. */
  showNodes(nodes: Node[]): void
  showPage(answer: Answer): void
  /** Shows the answer to a form, with the messages that it has outside the part that is shown. */
  showAnswer(answer: Answer): void
  /** Says something above a form, in place of what was said before. With no text, it says nothing. */
  tell(form: Element, text?: string, role?: 'alert' | 'status'): void
}

export function openRemoteContent(url: string, opener?: HTMLElement): RemoteContent {
  const element = create('div', { class: 'graft-modal-remote' })
  const dialog = openDialog(element, { opener, hostPopups })
  let note: Element | undefined

  const content: RemoteContent = {
    element,
    dialog,
    source: { url, encoding: 'utf-8' },
    showNodes(nodes) {
      element.replaceChildren(...nodes)
      focusInside(dialog.element)
    },
    showPage({ response, encoding, nodes }) {
      content.source = { url: response.url, encoding }
      content.showNodes(nodes!)
    },
    showAnswer(answer) {
      content.showPage(answer)
      showNotices(answer.notices.filter((item) => !element.contains(item)))
    },
    tell(form, text, role = 'alert') {
      note?.remove()
      if (!text) return
      note = create(
        'p',
        { class: role === 'alert' ? 'graft-modal-problem' : 'graft-modal-note', role },
        text,
      )
      // A control named "before" would hide the form's own method.
      Element.prototype.before.call(form, note)
      note.scrollIntoView({ block: 'nearest' })
    },
  }
  return content
}
