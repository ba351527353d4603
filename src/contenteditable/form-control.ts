import { secondNameOf } from '../control/carrier.ts'
import { Control } from '../control/control.ts'
import { send } from '../control/events.ts'
import { submitImplicitly } from '../control/forms.ts'
import { announce } from '../dom/announce.ts'
import { create, isFocused, lendAttribute } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { editableWords, message } from '../dom/messages.ts'
import { flagOption, numberOption, type NumberRule } from '../dom/options.ts'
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
  const secondName = secondNameOf('contenteditable', element)
  const standIn = create('textarea', {
    class: STAND_IN,
    tabindex: '-1',
    'aria-hidden': 'true',
    autocomplete: 'off',
  })
  const formId = element.getAttribute('form')
  if (formId) standIn.setAttribute('form', formId)
  const past = pasts.get(element)
  const initial = past?.text === editor.text() ? past.initial : editor.text()
  const control = new Control({ element, validator: standIn, catchUp: update, reset })
  control.submitAs(secondName)
  control.commit(editor.text())

  // A cached copy of the page holds the old helpers.
  if (element.previousElementSibling?.matches(`textarea.${STAND_IN}`))
    element.previousElementSibling.remove()

  function problemOf(text: string): string {
    if (text.length > limit)
      return message(editableWords, 'editableTooLong', element, { limit, count: text.length })
    return isSingleLine && text.includes('\n')
      ? message(editableWords, 'editableOneLine', element)
      : ''
  }

  function update(isByScript = false): void {
    const text = editor.text()
    if (isByScript) control.commit(text)
    const hasRules = isRequired || isSingleLine || limit < Number.MAX_SAFE_INTEGER
    const needsStandIn = hasRules || formId || element.closest('form')
    if (needsStandIn && standIn.parentNode !== element.parentNode) element.before(standIn)
    standIn.disabled = !isOn()
    standIn.required = isRequired && !text
    control.publish({ value: text, problem: problemOf(text) })
  }

  function reset(): void {
    editor.setText(initial)
    control.commit(editor.text())
    control.hideProblem()
    update()
  }

  function commit(): void {
    if (!control.commit(editor.text())) return
    control.showProblem()
    if (control.problem) announce(control.problem)
    send(element, 'change')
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
      listen(element, 'focus', () => control.commit(editor.text())),
      listen(element, 'blur', commit),
      // A label would pass the click on to the stand-in.
      listen(element, 'click', (event) => element.closest('label') && event.preventDefault()),
      listen(standIn, 'invalid', () => {
        if (!isFocused(element)) control.showProblem()
      }),
      // The browser focuses the first invalid control of a form that it refuses.
      listen(standIn, 'focus', () => {
        control.showProblem()
        // Later, so that leaving takes the browser's bubble away. It would cover the text.
        setTimeout(() => element.focus())
      }),
      () => {
        pasts.set(element, { initial, text: editor.text() })
        standIn.remove()
        control.destroy()
      },
    ),
  }
}
