import { Control, type Entry } from '../../control/control.ts'
import { fire, isNewEvent } from '../../control/native-events.ts'
import { selectionOf, writeText } from '../../control/text-box.ts'
import { takeInterruptedWork, watchWork, type Work, type WorkWatch } from '../../control/work.ts'
import { impose, lend, pagesValueOf, takeBack, transient, undoCopy } from '../../dom/additions.ts'
import { copyAttribute, isFocused, NO_FORM, setAttribute } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { insertUnseen } from '../../dom/unseen.ts'
import { AUTOCOMPLETE_ATTRIBUTES } from '../behaviour.ts'
import type { Rules } from '../rules.ts'
import { BOX, NAME, restoreChoice } from './copy.ts'
import { nameAfter, shareFocus } from './identity.ts'
import { copyLook, onRestyle, STAND_IN } from './look.ts'
import { labelOf, placeholderOf, removeDoubledOptions } from './options.ts'
import { selectSource, type SelectSource } from './own-source.ts'
import { watchSelection } from './watch-selection.ts'

/** The kit's own message uses these too. */
const DESCRIBING = ['aria-describedby', 'aria-invalid']

/** What shows a select's choice: the box for one, or the box for several. */
export interface View {
  input: HTMLInputElement
  /** What takes the select's place: the input, or a frame around it. */
  box: HTMLElement
  /** Shows what the select has chosen. */
  follow(): void
  /** A script has selected something. */
  onAssignment(): void
  /** The page has changed the options. */
  onOptions(): void
  /** The rules, or the language, are new. */
  configure(changed: ReadonlySet<string>): void
  reset(): void
  /** What the form is to get, if that is not what the select has. */
  entries?(): Entry[] | undefined
}

export interface StandIn {
  control: Control
  work: WorkWatch
  own: SelectSource
  rules(): Rules
  /** Changes the options without taking that for the page's doing. */
  edit(change: () => void): void
  /** Tells the page that the person has changed the select. */
  tell(): void
  /** To be called once the view is ready for calls. */
  start(): Cleanup
}

/** Puts a view in a select's place. The select stays the form control, out of sight. */
export function createStandIn(
  select: HTMLSelectElement,
  readRules: () => Rules,
  view: View,
): StandIn {
  const { input, box } = view
  let rules = readRules()
  let describing = ''
  const [staleBox] = undoCopy(select).filter((helper) => helper.hasAttribute(BOX))
  if (staleBox) restoreChoice(select, staleBox)
  const stopKeeping = rules.create ? rules.tools.keepCreated?.(select) : undefined
  nameAfter(select, input, box)
  // The box is not one of the form's fields.
  input.setAttribute('form', NO_FORM)
  insertUnseen(select, transient(box, 'after'))

  const own = selectSource(select)
  const control = new Control({
    element: select,
    face: input,
    validator: select,
    isOption: (name) => AUTOCOMPLETE_ATTRIBUTES.includes(name),
    configure(changed) {
      followSelect()
      rules = readRules()
      view.configure(changed)
    },
    catchUp() {
      // The select may have been moved without it, or a morph has taken it out.
      const isApart = select.nextElementSibling !== box
      const interrupted = isApart ? work.current() : undefined
      if (isApart) insertUnseen(select, box)
      followSelect()
      resume(interrupted)
    },
    reset: view.reset,
    entries: view.entries,
  })
  control.watch()
  const work = watchWork(select, input, () => ({
    text: input.value,
    selection: selectionOf(input),
  }))
  const assignments = watchSelection(select, view.onAssignment)
  const observer = new MutationObserver(onMutations)

  function resume(interrupted: Work | undefined): void {
    if (!interrupted || !input.isConnected) return
    input.focus({ preventScroll: true })
    writeText(input, interrupted.text ?? input.value, interrupted.selection)
    if (interrupted.text !== undefined) fire(input, 'input')
  }

  function followSelect(): void {
    for (const name of ['dir', 'lang', 'title']) copyAttribute(select, box, name)
    copyAttribute(select, input, 'disabled')
    setAttribute(input, 'tabindex', pagesValueOf(select, 'tabindex'))
    setAttribute(box, NAME, select.name)
    setAttribute(input, 'aria-required', `${select.required}`)
    view.follow()
  }

  /** A morph, or a framework that writes the classes, takes these away again. */
  function hideSelect(): void {
    impose(select, 'class', STAND_IN)
    impose(select, 'tabindex', '-1')
    lend(select, { 'aria-hidden': 'true' })
  }

  function followAttributes(): void {
    hideSelect()
    box.className = select.className
    box.classList.remove(STAND_IN)
    copyLook(select, box)
    const blank = placeholderOf(select)
    input.placeholder = (blank && labelOf(blank)) || (select.dataset.placeholder ?? '')
    const problem = control.isProblemShown && select.validationMessage
    const wanted = DESCRIBING.map((name) => select.getAttribute(name)).join()
    if (wanted !== describing) {
      describing = wanted
      control.hideProblem()
      for (const name of DESCRIBING) copyAttribute(select, input, name)
      if (problem) control.showProblem(problem)
    }
    // What has just been written here is no news.
    if (observer.takeRecords().some(isAboutOptions)) followOptions()
  }

  const isAboutOptions = ({ target, type }: MutationRecord): boolean =>
    target !== select || type !== 'attributes'

  function onMutations(records: MutationRecord[]): void {
    followAttributes()
    if (records.some(isAboutOptions)) followOptions()
    else followSelect()
  }

  function edit(change: () => void): void {
    const pending = observer.takeRecords()
    change()
    if (observer.takeRecords().length) coverOptions()
    if (pending.length) queueMicrotask(() => box.parentNode && onMutations(pending))
  }

  function coverOptions(): void {
    own.forget()
    assignments.coverOptions()
  }

  function followOptions(): void {
    removeDoubledOptions(select)
    observer.takeRecords()
    coverOptions()
    view.onOptions()
    followSelect()
  }

  function start(): Cleanup {
    observer.observe(select, {
      childList: true,
      subtree: true,
      characterData: true,
      attributes: true,
    })
    followAttributes()
    followSelect()
    const stop = all(
      work.destroy,
      stopKeeping,
      () => observer.disconnect(),
      shareFocus(select, input, box),
      // The browser's own message goes with the select's focus.
      listen(select, 'invalid', () => {
        if (!isFocused(input)) control.showProblem()
      }),
      listen(select, 'change', (event) => isNewEvent(event) && followSelect()),
      listen(input, 'focus', followSelect),
      onRestyle(() => copyLook(select, box)),
      assignments.destroy,
      // The form hears only of the select.
      ...(['input', 'change'] as const).map((type) =>
        listen(input, type, (event) => event.stopPropagation()),
      ),
      () => takeBack(select, 'class', 'tabindex', 'aria-hidden'),
    )
    resume(takeInterruptedWork(select))
    // The person was in the select before the script arrived.
    if (isFocused(select)) input.focus({ preventScroll: true })
    return stop
  }

  function tell(): void {
    select.dispatchEvent(new Event('input', { bubbles: true }))
    fire(select, 'change')
  }

  return { control, work, own, rules: () => rules, edit, tell, start }
}
