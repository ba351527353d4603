import { announce } from '../dom/announce.ts'
import { create, lendAttribute } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { editableWords, message } from '../dom/messages.ts'
import { onReset, submitImplicitly } from '../dom/forms.ts'
import { flagOption, numberOption, type NumberRule } from '../dom/options.ts'
import { isProblemShown, showProblem } from '../dom/problem-note.ts'
import { submitAs } from '../dom/submit-as.ts'
import { isFocused } from '../dom/text-box.ts'
import type { Editor } from './editor.ts'

const STAND_IN = 'graft-stand-in'

const MAX_LENGTH: NumberRule = {
  name: 'maxlength',
  attribute: 'data-maxlength',
  accepted: 'a whole number, 0 or more',
  accepts: (count) => count >= 0 && count % 1 === 0,
}

/** So that a reset after a rebuild() still restores the first text. */
const pasts = new WeakMap<Element, { initial: string; text: string }>()

export interface FormControl {
  isSingleLine: boolean
  /** Brings the submitted value and the validity up to date. A script's change gives no `change`. */
  update(isByScript?: boolean): void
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
  let committed = editor.text()
  const past = pasts.get(element)
  const initial = past?.text === committed ? past.initial : committed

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

  function update(isByScript = false): void {
    if (isByScript) committed = editor.text()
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

  function commit(): void {
    if (committed === editor.text()) return
    committed = editor.text()
    reveal()
    if (standIn.validationMessage) announce(standIn.validationMessage)
    element.dispatchEvent(new Event('change', { bubbles: true }))
  }

  return {
    isSingleLine,
    update,
    submit() {
      commit()
      submitImplicitly(standIn.form)
    },
    destroy: all(
      lendAttribute(element, 'aria-multiline', `${!isSingleLine}`),
      isRequired ? lendAttribute(element, 'aria-required', 'true') : undefined,
      listen(element, 'input', () => update(), true),
      listen(element, 'focus', () => (committed = editor.text())),
      listen(element, 'blur', commit),
      // A label would pass the click on to the stand-in.
      listen(element, 'click', (event) => element.closest('label') && event.preventDefault()),
      listen(standIn, 'invalid', () => isFocused(element) || reveal()),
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
        pasts.set(element, { initial, text: editor.text() })
        standIn.remove()
        twin?.destroy()
      },
    ),
  }
}
