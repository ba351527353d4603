import { create } from '../../dom/elements.ts'
import { waitingBoxes } from '../../dom/layers.ts'
import { focusInside } from '../dialog/focus.ts'
import type { OpenDialog } from '../dialog/open-dialog.ts'
import { guardClosing } from '../guard/edit-guard.ts'
import type { Answer } from './answer.ts'
import { showNotices } from './carried-notices.ts'
import { focusAfterAnswer } from './caret.ts'
import { keepIdsApart } from './ids.ts'
import { notesOf, openLinkDialog } from './link-dialog.ts'
import { messagesBeside, newIn, outside, passagesBehind, type Passage } from './passages.ts'
import type { LinkSettings } from './settings.ts'

/** A modal that shows what a server sent. */
export interface RemoteContent {
  element: HTMLElement
  dialog: OpenDialog
  /** The page that the content came from, which its forms are sent as if from. */
  source: { url: string; encoding: string }
  /** Where an event goes if its form has left the page. */
  link?: Element
  /** The words that are no news: those of the page behind, and of the last page that was shown with no errors. */
  known(): Passage[]
  /** Shows the kit's own nodes. */
  showNodes(nodes: Node[]): void
  showPage(answer: Answer): void
  /** Shows the answer to a form, with those of its messages that are outside the part that is shown. Focus goes to `typedIn`, if the person is at work there. */
  showAnswer(answer: Answer, said?: Passage[], typedIn?: HTMLElement): void
  /** Says something above a form, or above everything, in place of what was said before. With no note, it says nothing. */
  tell(form: Element | null, note?: Element): void
  /** Opens the modal again, with all that it held, if the person has closed it. */
  reopen(): Promise<void>
}

interface Opener {
  link: HTMLAnchorElement
  settings: LinkSettings
}

export function openRemoteContent(url: string, opener?: Opener): RemoteContent {
  const { link, settings } = opener ?? {}
  const element = create('div', { class: 'graft-modal-remote' })
  let passages: Passage[] = []
  let lastNote: Element | undefined

  function open(): OpenDialog {
    const dialog = openLinkDialog(element, link, settings?.size)
    const hasWaitingSave = (): boolean => [...waitingBoxes()].some((box) => element.contains(box))
    dialog.closed.then(guardClosing(element, hasWaitingSave))
    return dialog
  }

  function show({ response, encoding }: Answer, nodes: Node[]): void {
    content.source = { url: response.url, encoding }
    keepIdsApart(nodes, element)
    element.replaceChildren(...nodes)
    if (settings?.isGuarded)
      for (const form of element.querySelectorAll('form:not([data-modal-guard])'))
        form.setAttribute('data-modal-guard', '')
  }

  const showNoticesOf = ({ notices }: Answer): void =>
    showNotices(notices.filter((item) => !element.contains(item)))

  const content: RemoteContent = {
    element,
    dialog: open(),
    source: { url, encoding: 'utf-8' },
    link,
    known: () => [...passages, ...passagesBehind()],
    showNodes(nodes) {
      element.replaceChildren(...nodes)
      focusInside(content.dialog.element)
    },
    showPage(answer) {
      // This load has used up the messages that were waiting, such as why the link has led elsewhere.
      const said = messagesBeside(answer.nodes!, newIn(answer.passages, content.known()))
      passages = newIn(answer.passages, said)
      show(answer, [...notesOf(said), ...answer.nodes!])
      focusInside(content.dialog.element)
      if (answer.response.redirected) showNoticesOf(answer)
    },
    showAnswer(answer, said = [], typedIn) {
      show(answer, [...notesOf(outside(answer.nodes!, said)), ...answer.nodes!])
      focusAfterAnswer(content.dialog.element, typedIn)
      showNoticesOf(answer)
    },
    tell(form, note) {
      lastNote?.remove()
      lastNote = note
      if (!note) return
      // A control named "before" would hide the form's own method.
      if (form) Element.prototype.before.call(form, note)
      else element.prepend(note)
      note.scrollIntoView({ block: 'nearest' })
    },
    async reopen() {
      if (element.isConnected || !link) return
      content.dialog = open()
      // By then its controls have their behaviours again.
      await new Promise((resolve) => setTimeout(resolve))
    },
  }
  return content
}
