import { create, createButton, uniqueId } from '../../dom/elements.ts'
import { message } from '../../dom/messages.ts'
import type { LayerHooks } from '../dialog/layer.ts'
import { openDialog, type ModalOptions } from '../dialog/open-dialog.ts'
import { confirmWords } from './words.ts'

export interface ConfirmOptions extends Pick<ModalOptions, 'title' | 'opener'> {
  /** The text of the button that says yes. @default 'OK' */
  accept?: string
  /** The text of the button that says no. @default 'Cancel' */
  cancel?: string
}

const ACCEPTED = 'accepted'

/** Asks a question in a modal. It is withdrawn when the signal aborts. */
export async function ask(
  question: Node | string,
  options: ConfirmOptions & LayerHooks & { signal?: AbortSignal },
): Promise<boolean> {
  const { title, opener, hostPopups, signal } = options
  const context = opener ?? document.documentElement
  const id = uniqueId()
  const cancel = createButton(
    // Focus starts on the answer that destroys nothing.
    { autofocus: '' },
    options.cancel ?? message(confirmWords, 'confirmCancel', context),
  )
  const accept = createButton(
    { class: 'graft-modal-accept' },
    options.accept ?? message(confirmWords, 'confirmAccept', context),
  )
  const content = new DocumentFragment()
  content.append(
    create('div', { id, class: 'graft-modal-question' }, question),
    create('div', { class: 'graft-modal-actions' }, cancel, accept),
  )
  const { element, close, closed } = openDialog(
    content,
    { title, opener, hostPopups, closeButton: false },
    { role: 'alertdialog', [title ? 'aria-describedby' : 'aria-labelledby']: id },
  )
  // The second half of a double click on the opener may land on a button, and is no answer.
  for (const button of [cancel, accept]) {
    button.addEventListener('click', ({ detail }) => {
      if (detail !== 2) close('button', button === accept ? ACCEPTED : '')
    })
  }
  signal?.addEventListener('abort', () => element.remove())
  return (await closed) === ACCEPTED
}
