import { Control } from '../control/control.ts'
import { send } from '../control/events.ts'
import { selectionOf, writeText } from '../control/text-box.ts'
import { takeInterruptedWork, watchWork, type Work } from '../control/work.ts'
import {
  copyAttribute,
  create,
  isFocused,
  lendAttribute,
  setAttribute,
  uniqueId,
} from '../dom/elements.ts'
import { all, listen } from '../dom/listen.ts'
import { elementError } from '../dom/options.ts'
import { isOwned } from '../dom/ownership.ts'
import { createCombobox, type Combobox } from './combobox.ts'
import { defaultOptionOf, INPUT, NAME, removeStaleInput } from './select-copy.ts'
import { shareFocus } from './select-focus.ts'
import { copyLook, onRestyle, STAND_IN } from './select-look.ts'
import { fold, labelOf, selectSource } from './select-source.ts'
import { watchSelection } from './watch-selection.ts'

const COPIED = ['aria-label', 'aria-labelledby']
/** The kit's own message uses these too. */
const DESCRIBING = ['aria-describedby', 'aria-invalid']
const MIRRORED = ['dir', 'lang', 'disabled', 'form']

/** Puts a combobox in a select's place. The select stays the form control, out of sight. */
export function forSelect(select: HTMLSelectElement, readLimit: () => number): Combobox {
  const limit = readLimit()
  if (select.multiple)
    throw elementError('autocomplete', 'a <select multiple> is not supported', select)
  removeStaleInput(select)
  // Without an id, a morph would make it into the page's next input.
  const input = create('input', { type: 'text', id: uniqueId(), [INPUT]: select.value })
  for (const name of COPIED) copyAttribute(select, input, name)
  const labelIds = [...select.labels].map(idOfLabel)
  if (labelIds[0] && !input.hasAttribute('aria-label'))
    lendAttribute(input, 'aria-labelledby', labelIds.join(' '))
  select.after(input)

  const { source, forget } = selectSource(select)
  const control = new Control({
    element: select,
    face: input,
    validator: input,
    configure,
    catchUp() {
      // The select may have been moved without it, or a morph has taken it out.
      const isApart = select.nextElementSibling !== input
      const interrupted = isApart ? work.current() : undefined
      if (isApart) select.after(input)
      followSelect()
      resume(interrupted)
    },
    reset,
  })
  control.commit(select.value)
  control.watch(['data-limit', 'data-value'])
  const work = watchWork(select, input, () => ({
    text: input.value,
    selection: selectionOf(input),
  }))
  /** Whether the person has changed the text, and the page has not been told. */
  let hasDraft = false
  let describing = ''
  let givenId = select.getAttribute('data-value')

  const combobox = createCombobox(input, control, {
    source,
    limit,
    debounce: 0,
    freeText: false,
    opensOnAll: true,
    fold,
    onChoice(choice, isByPerson) {
      const id = choice?.id ?? ''
      input.setAttribute(INPUT, id)
      // Every copy has this text then, unless a script has emptied it.
      if (choice) input.defaultValue = choice.label
      if (select.value !== id) selectQuietly(id)
      hasDraft = isByPerson
      if (isByPerson) return
      control.commit(id)
      // If a morph has set it, the person's text comes back before this task ends.
      setTimeout(() => hasDraft || work.finishText())
    },
    needsChoice: () => select.length > 0 && select.selectedIndex < 0,
    // Not on each key: many a select submits its form on `change`.
    onCommit() {
      if (!input.validity.valid) return
      hasDraft = false
      work.finishText()
      if (!control.commit(select.value)) return
      for (const type of ['input', 'change'])
        select.dispatchEvent(new Event(type, { bubbles: true }))
    },
  })

  /** Past React's own property. Without an empty option, '' selects nothing. */
  function selectQuietly(id: string): void {
    Reflect.set(HTMLSelectElement.prototype, 'value', id, select)
  }

  /** A framework sets the value that it knows on every render, which must not end a search. */
  function onAssignment(): void {
    const isRepeat = hasDraft && !control.isChanged(select.value)
    if (isRepeat && (isFocused(input) || isOwned(select)))
      selectQuietly(combobox.choice()?.id ?? '')
    else followSelect(true)
  }

  function resume(interrupted: Work | undefined): void {
    if (!interrupted || !input.isConnected) return
    input.focus({ preventScroll: true })
    writeText(input, interrupted.text ?? input.value, interrupted.selection)
    if (interrupted.text !== undefined) send(input, 'input')
  }

  function followSelect(isForced?: unknown): void {
    for (const name of MIRRORED) copyAttribute(select, input, name)
    setAttribute(input, NAME, select.name)
    input.setAttribute('aria-required', `${select.required}`)
    const blank = select.querySelector<HTMLOptionElement>('option[value=""]')
    input.placeholder = blank ? labelOf(blank) : ''
    const { value: id } = select
    const label = id && labelOf(select.options[select.selectedIndex]!)
    const shown = combobox.choice()
    // With nothing selected, what the person is typing stays.
    const isSame = id ? id === shown?.id && label === shown.label : !shown
    if (isForced === true || !isSame) combobox.set(id ? { id, label } : undefined)
  }

  function followLook(): void {
    const hasNewOptions = observer.takeRecords().some(isAboutOptions)
    input.className = select.className
    input.classList.remove(STAND_IN)
    copyLook(select, input)
    const problem = control.isProblemShown && (input.validationMessage || select.validationMessage)
    const wanted = DESCRIBING.map((name) => select.getAttribute(name)).join()
    if (wanted !== describing) {
      describing = wanted
      control.hideProblem()
      for (const name of DESCRIBING) copyAttribute(select, input, name)
      if (problem) control.showProblem(problem)
    }
    // Measuring the select has changed its classes, and changed them back.
    observer.takeRecords()
    if (hasNewOptions) followOptions()
  }

  const isAboutOptions = ({ target, type }: MutationRecord): boolean =>
    target !== select || type !== 'attributes'

  const assignments = watchSelection(select, onAssignment)

  function followOptions(): void {
    forget()
    assignments.coverOptions()
    // A select picks its first option when its options change.
    if (combobox.refresh()) selectQuietly('')
    followSelect()
  }

  function configure(): void {
    followSelect()
    combobox.follow({ limit: readLimit() })
    const id = select.getAttribute('data-value')
    if (id !== givenId && id !== null && id !== select.value) select.value = id
    givenId = id
  }

  function reset(): void {
    const first = defaultOptionOf(select)
    const choice = first?.value ? { id: first.value, label: labelOf(first) } : undefined
    // The browser is about to reset the input too.
    input.defaultValue = choice?.label ?? ''
    combobox.set(choice)
  }

  const observer = new MutationObserver((records) => {
    followLook()
    if (records.some(isAboutOptions)) followOptions()
    else followSelect()
  })
  observer.observe(select, {
    childList: true,
    subtree: true,
    characterData: true,
    attributes: true,
  })
  followLook()
  followSelect()

  const undo = all(
    work.destroy,
    () => observer.disconnect(),
    lendAttribute(select, 'tabindex', '-1'),
    lendAttribute(select, 'aria-hidden', 'true'),
    shareFocus(select, input),
    // The browser's own message goes with the select's focus.
    listen(select, 'invalid', () => {
      if (!isFocused(input))
        control.showProblem(input.validationMessage || select.validationMessage)
    }),
    listen(select, 'change', followSelect),
    listen(input, 'focus', followSelect),
    onRestyle(followLook),
    assignments.destroy,
    // The form hears only of the select.
    ...(['input', 'change'] as const).map((type) =>
      listen(input, type, (event) => event.stopPropagation()),
    ),
    combobox.destroy,
    () => {
      input.remove()
      select.classList.remove(STAND_IN)
    },
  )
  resume(takeInterruptedWork(select))
  // The label is the option's own, and an id that no option has is no choice.
  return { ...combobox, set: (choice) => void (select.value = choice?.id ?? ''), destroy: undo }
}

/** The label in a cloned row has the id of the one that it was copied from. */
function idOfLabel(label: HTMLLabelElement): string {
  const root = label.getRootNode() as ParentNode
  const isShared = /^graft-\w+$/.test(label.id) && root.querySelectorAll(`#${label.id}`).length > 1
  if (!label.id || isShared) label.id = uniqueId()
  return label.id
}
