import { Control } from '../control/control.ts'
import { removeCopiedNote } from '../control/note.ts'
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
import { createCombobox, type Combobox } from './combobox.ts'
import { removeCopiedPopup } from './popup.ts'
import { copyLook, onRestyle, STAND_IN } from './select-look.ts'
import { fold, selectSource } from './select-source.ts'
import { watchSelection } from './watch-selection.ts'

const INPUT = 'data-graft-combobox'
/** The select's name, by which a copy can tell that it has been made into a new row. */
const NAME = 'data-graft-select'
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
  const input = create('input', { type: 'text', [INPUT]: select.value })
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
      // The select may have been moved without it.
      if (select.nextElementSibling !== input) select.after(input)
      followSelect()
    },
    reset,
  })
  control.commit(select.value)
  control.watch(['data-limit', 'data-value'])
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
      // Past React's own property. Without an empty option, '' selects nothing.
      if (select.value !== id) Reflect.set(HTMLSelectElement.prototype, 'value', id, select)
      if (!isByPerson) control.commit(id)
    },
    needsChoice: () => select.length > 0 && select.selectedIndex < 0,
    // Not on each key: many a select submits its form on `change`.
    onCommit() {
      if (!input.validity.valid || !control.commit(select.value)) return
      for (const type of ['input', 'change'])
        select.dispatchEvent(new Event(type, { bubbles: true }))
    },
  })

  function followSelect(isForced?: unknown): void {
    for (const name of MIRRORED) copyAttribute(select, input, name)
    setAttribute(input, NAME, select.name)
    input.setAttribute('aria-required', `${select.required}`)
    input.placeholder = select.querySelector<HTMLOptionElement>('option[value=""]')?.label ?? ''
    const { value: id } = select
    const label = select.selectedOptions[0]?.label
    const shown = combobox.choice()
    // With nothing selected, what the person is typing stays.
    const isSame = id ? id === shown?.id && label === shown.label : !shown
    if (isForced === true || !isSame) combobox.set(id ? { id, label: label! } : undefined)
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

  const assignments = watchSelection(select, () => followSelect(true))

  function followOptions(): void {
    forget()
    assignments.coverOptions()
    // A select picks its first option when its options change.
    if (combobox.refresh()) Reflect.set(HTMLSelectElement.prototype, 'value', '', select)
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
    const choice = first?.value ? { id: first.value, label: first.label } : undefined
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
    () => observer.disconnect(),
    lendAttribute(select, 'tabindex', '-1'),
    lendAttribute(select, 'aria-hidden', 'true'),
    // Its label, and the browser's own validation, lead here. Leaving later takes its bubble away.
    listen(select, 'focus', () => setTimeout(() => isFocused(select) && input.focus())),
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
  // The label is the option's own, and an id that no option has is no choice.
  return { ...combobox, set: (choice) => void (select.value = choice?.id ?? ''), destroy: undo }
}

/** A cached copy of the page holds the old input, and a select that is still out of sight. */
function removeStaleInput(select: HTMLSelectElement): void {
  const stale = select.nextElementSibling as HTMLInputElement | null
  if (!stale?.hasAttribute(INPUT)) return
  removeCopiedNote(stale)
  removeCopiedPopup(stale)
  stale.remove()
  select.classList.remove(STAND_IN)
  for (const name of ['tabindex', 'aria-hidden']) select.removeAttribute(name)
  // A copy keeps an input's text, but not a select's choice. A script may have set either since.
  const isEmptied = !stale.value && !!stale.defaultValue
  const isNewRow = stale.getAttribute(NAME) !== select.name
  const isAsCopied = !isNewRow && select.value === (defaultOptionOf(select)?.value ?? '')
  const id = isEmptied ? '' : stale.getAttribute(INPUT)!
  const hasOption = [...select.options].some((option) => option.value === id)
  if (isAsCopied && id !== select.value && (hasOption || !isEmptied)) select.value = id
}

function defaultOptionOf(select: HTMLSelectElement): HTMLOptionElement | undefined {
  const options = [...select.options]
  return (
    options.findLast((option) => option.defaultSelected) ??
    options.find((option) => !option.disabled)
  )
}

/** The label in a cloned row has the id of the one that it was copied from. */
function idOfLabel(label: HTMLLabelElement): string {
  const root = label.getRootNode() as ParentNode
  const isShared = /^graft-\w+$/.test(label.id) && root.querySelectorAll(`#${label.id}`).length > 1
  if (!label.id || isShared) label.id = uniqueId()
  return label.id
}
