import { CarryingControl, secondNameOf } from '../control/carrier.ts'
import { fire, submitImplicitly } from '../control/native-events.ts'
import { takeInterruptedWork, watchWork } from '../control/work.ts'
import { transient } from '../dom/additions.ts'
import { announce } from '../dom/announce.ts'
import { copyAttribute, create, isFocused, uniqueId } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { flagOption, numberOption, type NumberRule } from '../dom/options.ts'
import { EDITABLE_ATTRIBUTES } from './behaviour.ts'
import { select, spanOf } from './caret.ts'
import type { Editor } from './editor.ts'
import { editableWords } from './words.ts'

const STAND_IN = 'graft-stand-in'

const MAX_LENGTH: NumberRule = {
  name: 'maxlength',
  attribute: 'data-maxlength',
  accepted: 'a whole number, 0 or more',
  accepts: (count) => count >= 0 && count % 1 === 0,
}

/** What a translator that does not heed `translate` leaves. An author's `<font>` says what it is for. */
const TRANSLATION = 'font:not([color],[face],[size])'

interface Rules {
  isSingleLine: boolean
  isRequired: boolean
  limit: number
}

const rulesOf = (element: Element): Rules => ({
  isSingleLine: flagOption('contenteditable', element, 'data-single-line'),
  isRequired: flagOption('contenteditable', element, 'data-required'),
  limit: numberOption('contenteditable', element, MAX_LENGTH, Number.MAX_SAFE_INTEGER),
})

/** So that a reset after a rebuild() still restores the first text. */
const pasts = new WeakMap<Element, { initial: string; text: string }>()

export interface FormControl {
  isSingleLine(): boolean
  /** Brings the submitted value and the validity up to date. A script's change gives no `change`. */
  update(isByScript?: boolean): void
  /** What Enter does in a text input. */
  submit(): void
  /** Gives back the focus, text and caret that a `rebuild()` has interrupted. */
  resume(): void
  destroy: Cleanup
}

/** Makes an editable take part in its form. An empty textarea stands in for it in native validation. */
export function joinForm(
  element: HTMLElement,
  editor: Pick<Editor, 'text' | 'setText'>,
  isOn: () => boolean,
): FormControl {
  let rules = rulesOf(element)
  const secondName = (): string | undefined => secondNameOf('contenteditable', element)
  secondName()
  const standIn = create('textarea', {
    class: STAND_IN,
    // Without an id, a morph would make it into the page's next textarea.
    id: uniqueId(),
    tabindex: '-1',
    'aria-hidden': 'true',
    autocomplete: 'off',
  })
  transient(standIn, 'before')
  const control = new CarryingControl({
    element,
    validator: standIn,
    isOption: (name) => EDITABLE_ATTRIBUTES.includes(name),
    configure,
    catchUp: update,
    reset,
  })
  if (control.copied?.isEmptied) editor.setText('')
  const past = pasts.get(element)
  let initial = past?.text === editor.text() ? past.initial : editor.text()
  let published: string | undefined
  /** Whether the browser has just found the stand-in invalid. */
  let isRefused = false
  let givenText = element.getAttribute('data-value')
  const work = watchWork(element, element, () => {
    const text = editor.text()
    return { text, selection: spanOf(element, text.length) }
  })
  control.commit(editor.text())
  control.watch()
  applyRules()

  function applyRules(): void {
    control.carry('value', secondName())
    control.lend({
      // The text is the person's data, and a translation of it would be stored.
      translate: 'no',
      'aria-multiline': `${!rules.isSingleLine}`,
      'aria-required': rules.isRequired ? 'true' : undefined,
      'aria-placeholder': element.getAttribute('data-placeholder') || undefined,
    })
  }

  function configure(): void {
    rules = rulesOf(element)
    applyRules()
    const text = element.getAttribute('data-value')
    const isNewText = text !== givenText && text !== null
    givenText = text
    if (isNewText) initial = text
    // A binding that repeats what was just typed is no reason to drop its `change`.
    if (isNewText && text !== editor.text()) reset()
    else update()
  }

  function problemOf(text: string): string {
    const { limit, isSingleLine } = rules
    if (text.length > limit)
      return message(editableWords, 'editableTooLong', element, { limit, count: text.length })
    return isSingleLine && text.includes('\n')
      ? message(editableWords, 'editableOneLine', element)
      : ''
  }

  function update(isByScript = false): void {
    if (element.querySelector(TRANSLATION) && published !== undefined) editor.setText(published)
    const text = (published = editor.text())
    if (isByScript) {
      control.commit(text)
      work.finishText()
    }
    const { isRequired, isSingleLine, limit } = rules
    const hasRules = isRequired || isSingleLine || limit < Number.MAX_SAFE_INTEGER
    const needsStandIn = hasRules || element.hasAttribute('form') || element.closest('form')
    if (needsStandIn && element.previousElementSibling !== standIn) {
      standIn.remove()
      element.before(standIn)
    }
    copyAttribute(element, standIn, 'form')
    standIn.disabled = !isOn()
    standIn.required = isRequired && !text
    control.publish({ value: text, problem: problemOf(text) })
  }

  function reset(): void {
    editor.setText(initial)
    control.hideProblem()
    update(true)
  }

  function commit(): void {
    if (!control.commit(editor.text())) return
    control.showProblem()
    if (control.problem) announce(control.problem, element)
    fire(element, 'change')
  }

  return {
    isSingleLine: () => rules.isSingleLine,
    update,
    submit() {
      commit()
      work.finishText()
      submitImplicitly(standIn.form)
    },
    resume() {
      const interrupted = takeInterruptedWork(element)
      if (!interrupted || !isOn()) return
      element.focus({ preventScroll: true })
      const { text, selection } = interrupted
      if (text !== undefined) {
        editor.setText(text)
        // The person is still owed a `change`.
        control.commit(initial)
        update()
      }
      if (selection) select(element, selection)
      work.continueWith(interrupted)
    },
    destroy: all(
      work.destroy,
      listen(element, 'input', () => update(), true),
      listen(element, 'focus', () => control.commit(editor.text())),
      listen(element, 'blur', commit),
      // A label would pass the click on to the stand-in.
      listen(element, 'click', (event) => element.closest('label') && event.preventDefault()),
      listen(standIn, 'invalid', () => {
        if (!isFocused(element)) control.showProblem()
        isRefused = true
        setTimeout(() => (isRefused = false))
      }),
      // The browser focuses the first invalid control of a form that it refuses, and a dialog's first.
      listen(standIn, 'focus', () => {
        if (isRefused) control.showProblem()
        // Later, so that leaving takes the browser's bubble away. It would cover the text.
        setTimeout(() => isFocused(standIn) && element.focus())
      }),
      () => {
        pasts.set(element, { initial, text: editor.text() })
        standIn.remove()
        control.destroy()
      },
    ),
  }
}
