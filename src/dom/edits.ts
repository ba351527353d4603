// What counts as an edit. A value that was changed back is none. Nothing here uses `instanceof`, since a
// frame's elements have classes of their own.
import { all, listen, type Cleanup } from './listen.ts'
import { isOwned } from './ownership.ts'

type Field = HTMLInputElement &
  Pick<HTMLSelectElement, 'options' | 'selectedOptions' | 'selectedIndex'>

interface RichEditors {
  tinymce?: { get(): { getElement(): Element; isDirty(): boolean }[] }
}

const NO_ENTRY = /^(submit|image|button|reset|output|fieldset)$/
const TICKED = /^(checkbox|radio)$/
const EDITABLE = '[contenteditable]:not([contenteditable=false])'

function valueOf(field: Field): unknown {
  if (TICKED.test(field.type)) return field.checked && field.value
  if (field.options) return `${[...field.selectedOptions].map(({ value }) => value)}`
  // An amount that was typed again may have more zeros.
  if (Number.isFinite(field.valueAsNumber)) return `${field.valueAsNumber}`
  return !NO_ENTRY.test(field.type) && field.value
}

/** A text to compare with a later one. Empty controls are left out, since widgets add some of their own. */
export function contentsOf(root: ParentNode, controls: Iterable<Element>): string {
  const values = [...controls].map((one) => [(one as Field).name, valueOf(one as Field)])
  const texts = [...root.querySelectorAll('[contenteditable]')].map(({ textContent }) => [
    '',
    textContent,
  ])
  return JSON.stringify([...values, ...texts].filter(([, value]) => value))
}

/** TinyMCE keeps its text in an iframe until the form is sent. */
export function hasDirtyEditor(root: Node): boolean {
  const view = (root.ownerDocument ?? (root as Document)).defaultView as RichEditors | null
  const editors = view?.tinymce?.get() ?? []
  return editors.some((editor) => editor.isDirty() && root.contains(editor.getElement()))
}

function differsFromMarkup(field: Field): boolean {
  if (NO_ENTRY.test(field.type) || field.type === 'hidden') return false
  // A framework may copy each text into the markup.
  if (isOwned(field)) return field.matches(':user-valid,:user-invalid')
  if (TICKED.test(field.type)) return field.checked !== field.defaultChecked
  if (/range|color/.test(field.type) && !field.defaultValue) return field.matches(':user-valid')
  if (!field.options) return field.value !== field.defaultValue
  const options = [...field.options]
  const hasDefault = field.multiple || options.some((option) => option.defaultSelected)
  if (hasDefault) return options.some((option) => option.selected !== option.defaultSelected)
  return field.selectedIndex > options.findIndex((option) => !option.disabled)
}

/** For a page that nobody has watched from its start. What may be an edit counts as one. */
export const hasUnsentEdits = (page: Document): boolean =>
  [...page.querySelectorAll<Field>('input,select,textarea')].some(differsFromMarkup) ||
  [...page.querySelectorAll(EDITABLE)].some(({ textContent }) => textContent.trim()) ||
  hasDirtyEditor(page)

/** A form that arrives with these holds edits that the server did not take. */
export const SERVER_ERRORS =
  '[aria-invalid=true]:not([aria-describedby*=graft-field-problem]),[data-graft-unsaved]'

/** Whether the person has edited some controls before anything watched them. */
export const wereEditedEarly = (controls: Element[]): boolean =>
  controls.some(
    (one) => one.matches(':user-valid,:user-invalid,:focus') && differsFromMarkup(one as Field),
  )

export interface EditWatch {
  hasEdits(): boolean
  /** What it holds now is no edit. */
  restart(): void
  destroy: Cleanup
}

/** What the page's own scripts fill in before the person first acts is no edit. `isOwn` picks their events. */
export function watchEdits(
  target: EventTarget,
  read: () => string,
  isOwn: (event: Event) => boolean = () => true,
): EditWatch {
  let baseline = read()
  let isTouched = false

  function onUse(event: Event): void {
    if (isTouched || !isOwn(event)) return
    isTouched = true
    // By the time of these two, the value has changed.
    if (!/^(input|change)$/.test(event.type)) baseline = read()
  }

  return {
    hasEdits: () => isTouched && read() !== baseline,
    restart() {
      baseline = read()
      isTouched = false
    },
    destroy: all(
      ...(['pointerdown', 'keydown', 'beforeinput', 'input', 'change'] as const).map((type) =>
        listen(target, type, onUse, true),
      ),
    ),
  }
}
