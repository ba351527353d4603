import { Control } from '../control/control.ts'
import { removeCopiedNote } from '../control/note.ts'
import { copyAttribute, create, isFocused, lendAttribute, uniqueId } from '../dom/elements.ts'
import { all, listen } from '../dom/listen.ts'
import { elementError } from '../dom/options.ts'
import { createCombobox, type Combobox } from './combobox.ts'
import { fold, selectSource } from './select-source.ts'
import { watchSelection } from './watch-selection.ts'

const STAND_IN = 'graft-stand-in'
const INPUT = 'data-graft-combobox'
const COPIED = ['aria-label', 'aria-labelledby', 'aria-describedby', 'class', 'dir', 'lang']
const MIRRORED = ['disabled', 'form', 'hidden']

/** Puts a combobox in a select's place. The select stays the form control, out of sight. */
export function forSelect(select: HTMLSelectElement, limit: number): Combobox {
  if (select.multiple)
    throw elementError('autocomplete', 'a <select multiple> is not supported', select)
  removeStaleInput(select)
  const input = create('input', { type: 'text', [INPUT]: select.value })
  for (const name of COPIED) copyAttribute(select, input, name)
  // htmx lends a swapped element the classes of the one that it replaces.
  input.classList.remove(STAND_IN)
  const labelIds = [...select.labels].map((label) => (label.id ||= uniqueId()))
  if (labelIds[0] && !input.hasAttribute('aria-label'))
    lendAttribute(input, 'aria-labelledby', labelIds.join(' '))
  select.after(input)

  const { source, forget } = selectSource(select)
  const control = new Control({
    element: select,
    face: input,
    validator: input,
    catchUp: () => followSelect(),
    reset,
  })
  control.commit(select.value)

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
    select.classList.toggle(STAND_IN, true)
    for (const name of MIRRORED) copyAttribute(select, input, name)
    input.setAttribute('aria-required', `${select.required}`)
    input.placeholder = select.querySelector<HTMLOptionElement>('option[value=""]')?.label ?? ''
    const { value: id } = select
    const label = select.selectedOptions[0]?.label
    const shown = combobox.choice()
    // With nothing selected, what the person is typing stays.
    const isSame = id ? id === shown?.id && label === shown.label : !shown
    if (isForced === true || !isSame) combobox.set(id ? { id, label: label! } : undefined)
  }

  const assignments = watchSelection(select, () => followSelect(true))

  function followOptions(): void {
    forget()
    assignments.coverOptions()
    // A select picks its first option when its options change.
    if (combobox.refresh()) Reflect.set(HTMLSelectElement.prototype, 'value', '', select)
    followSelect()
  }

  function reset(): void {
    const options = [...select.options]
    const first =
      options.findLast((option) => option.defaultSelected) ??
      options.find((option) => !option.disabled)
    const choice = first?.value ? { id: first.value, label: first.label } : undefined
    // The browser is about to reset the input too.
    input.defaultValue = choice?.label ?? ''
    combobox.set(choice)
  }

  const observer = new MutationObserver(followOptions)
  observer.observe(select, {
    childList: true,
    subtree: true,
    characterData: true,
    attributes: true,
  })
  followSelect()

  const undo = all(
    () => observer.disconnect(),
    lendAttribute(select, 'tabindex', '-1'),
    lendAttribute(select, 'aria-hidden', 'true'),
    // Its label, and the browser's own validation, lead here. Leaving later takes its bubble away.
    listen(select, 'focus', () => setTimeout(() => input.focus())),
    // The browser's own message goes with the select's focus.
    listen(select, 'invalid', () => {
      if (!isFocused(input))
        control.showProblem(input.validationMessage || select.validationMessage)
    }),
    listen(select, 'change', followSelect),
    listen(input, 'focus', followSelect),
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
  const stale = select.nextElementSibling
  if (!stale?.hasAttribute(INPUT)) return
  removeCopiedNote(stale)
  document.getElementById(stale.getAttribute('aria-controls')!)?.parentElement!.remove()
  stale.remove()
  select.classList.remove(STAND_IN)
  for (const name of ['tabindex', 'aria-hidden']) select.removeAttribute(name)
  // A copy keeps an input's text, but not a select's choice.
  const id = stale.getAttribute(INPUT)
  if (id !== select.value) select.value = id!
}
