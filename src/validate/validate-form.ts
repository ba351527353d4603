// `data-graft-validate`: every control's problem is shown in one way, and an invalid form is stopped.
import { addCheck, passGate, stopAction } from '../control/gate.ts'
import { lend, takeBack } from '../dom/additions.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { isMousePressed } from '../dom/press.ts'
import { elementError } from '../dom/options.ts'
import { boardOf, EDITS } from './board.ts'

const validated = new WeakSet<EventTarget>()

function isOn(form: HTMLFormElement): boolean {
  const value = form.getAttribute('data-graft-validate') ?? 'false'
  if (['', 'true', 'data-graft-validate', 'summary', 'false'].includes(value))
    return value !== 'false'
  const problem = `data-graft-validate accepts no value, "summary" or "false", not "${value}"`
  throw elementError('validate', problem, form)
}

function checkForm(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement
  if (!validated.has(form) || event.submitter?.hasAttribute('formnovalidate')) return
  if (boardOf(form).showProblems()) stopAction(event)
}

function start(form: HTMLFormElement): Cleanup {
  const board = boardOf(form)
  const root = form.getRootNode()
  board.isValidating = true
  validated.add(form)
  // The watch has to start before the press that will bring the first message.
  isMousePressed()
  addCheck('whole', checkForm)
  // The gate stays for the page. A submit does not leave a shadow root.
  for (const target of root instanceof ShadowRoot ? [window, root] : [window])
    target.addEventListener('submit', passGate, true)

  function hearOutside(event: Event): void {
    const control = event.target as HTMLInputElement
    if (control.form === form && !form.contains(control)) board.hear(event)
  }

  return all(...EDITS.map((type) => listen(root, type, hearOutside, true)), board.destroy, () => {
    validated.delete(form)
    takeBack(form, 'novalidate')
  })
}

export function validateForm(form: HTMLFormElement): Cleanup {
  let stop: Cleanup | undefined

  function follow(): void {
    if (isOn(form)) {
      stop ??= start(form)
      // The browser would show its bubble, and send no `submit`. A morph takes this away again.
      lend(form, { novalidate: '' })
    } else {
      stop?.()
      stop = undefined
    }
  }

  follow()
  const observer = new MutationObserver(follow)
  observer.observe(form, { attributeFilter: ['data-graft-validate', 'novalidate'] })
  return () => {
    observer.disconnect()
    stop?.()
  }
}
