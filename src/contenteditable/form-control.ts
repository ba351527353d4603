import { announce } from '../dom/announce.ts'
import { create, lendAttribute } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { editableWords, message } from '../dom/messages.ts'
import { onReset } from '../dom/on-reset.ts'
import { flagOption, numberOption, type NumberRule } from '../dom/options.ts'
import { isProblemShown, showProblem } from '../dom/problem-note.ts'
import { submitAs } from '../dom/submit-as.ts'
import { hasFocus } from './caret.ts'
import type { Editor } from './editor.ts'

const STAND_IN = 'graft-stand-in'

const MAX_LENGTH: NumberRule = {
  name: 'maxlength',
  attribute: 'data-maxlength',
  accepted: 'a whole number, 0 or more',
  accepts: (count) => count >= 0 && count % 1 === 0,
}

export interface FormControl {
  isSingleLine: boolean
  /** Brings the submitted value and the validity up to date. */
  update(): void
  /** What Enter does in a text input. */
  submit(): void
  destroy: Cleanup
}

/** Makes an editable take part in its form. An empty textarea stands in for it in native validation. */
export function joinForm(
  element: HTMLElement,
  editor: Pick<Editor, 'text' | 'setText'>,
  isOn: () => boolean,
): FormControl {
  const isSingleLine = flagOption('contenteditable', element, 'data-single-line')
  const isRequired = flagOption('contenteditable', element, 'data-required')
  const limit = numberOption('contenteditable', element, MAX_LENGTH, Number.MAX_SAFE_INTEGER)
  const twin = submitAs(
    'contenteditable',
    element,
    element.getAttribute('data-submit-as'),
    editor.text,
  )
  const standIn = create('textarea', {
    class: STAND_IN,
    tabindex: '-1',
    'aria-hidden': 'true',
    autocomplete: 'off',
  })
  const formId = element.getAttribute('form')
  if (formId) standIn.setAttribute('form', formId)
  const initial = editor.text()
  let committed = initial

  // A cached copy of the page holds the old helpers.
  if (element.previousElementSibling?.matches(`textarea.${STAND_IN}`))
    element.previousElementSibling.remove()
  showProblem(element)

  function problemOf(text: string): string {
    if (text.length > limit)
      return message(editableWords, 'editableTooLong', element, { limit, count: text.length })
    return isSingleLine && text.includes('\n')
      ? message(editableWords, 'editableOneLine', element)
      : ''
  }

  function update(): void {
    twin?.sync()
    if (
      !formId &&
      !element.closest('form') &&
      !isRequired &&
      !isSingleLine &&
      limit === Number.MAX_SAFE_INTEGER
    )
      return
    if (standIn.parentNode !== element.parentNode) element.before(standIn)
    const text = editor.text()
    standIn.disabled = !isOn()
    standIn.required = isRequired && !text
    standIn.setCustomValidity(problemOf(text))
    if (isProblemShown(element)) reveal()
  }

  const reveal = (): void => showProblem(element, standIn.validationMessage)

  return {
    isSingleLine,
    update,
    submit() {
      const { form } = standIn
      const button = [...(form?.elements ?? [])].find((control) =>
        /^(submit|image)$/.test((control as HTMLButtonElement).type),
      )
      if (button) (button as HTMLElement).click()
      else if (form) HTMLFormElement.prototype.requestSubmit.call(form)
    },
    destroy: all(
      lendAttribute(element, 'aria-multiline', `${!isSingleLine}`),
      isRequired ? lendAttribute(element, 'aria-required', 'true') : undefined,
      listen(element, 'input', update, true),
      listen(element, 'focus', () => (committed = editor.text())),
      listen(element, 'blur', () => {
        if (committed === editor.text()) return
        reveal()
        if (standIn.validationMessage) announce(standIn.validationMessage)
        element.dispatchEvent(new Event('change', { bubbles: true }))
      }),
      listen(standIn, 'invalid', () => hasFocus(element) || reveal()),
      // The browser focuses the first invalid control of a form that it refuses.
      listen(standIn, 'focus', () => {
        reveal()
        // Later, so that leaving takes the browser's bubble away. It would cover the text.
        setTimeout(() => element.focus())
      }),
      onReset(
        standIn,
        () => {
          editor.setText((committed = initial))
          showProblem(element)
          update()
        },
        element,
      ),
      () => {
        showProblem(element)
        standIn.remove()
        twin?.destroy()
      },
    ),
  }
}
