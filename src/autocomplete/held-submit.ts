import { listenToSubmits, requestSubmit, submitImplicitly } from '../control/forms.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'

export interface HeldSubmit {
  /** Lets a submit that was held go ahead. */
  release(): void
  drop(): void
  destroy: Cleanup
}

/** Makes a submit wait for the answer that says what the text stands for. */
export function holdSubmits(input: HTMLInputElement, isAwaited: () => boolean): HeldSubmit {
  let resume: (() => void) | undefined

  function onSubmit(event: SubmitEvent): void {
    const { form } = input
    const { target, submitter } = event
    if (target !== form || !isAwaited() || submitter?.hasAttribute('formnovalidate')) return
    event.preventDefault()
    event.stopImmediatePropagation()
    resume = () => requestSubmit(form!, submitter?.isConnected ? submitter : null)
  }

  return {
    release() {
      const action = resume
      resume = undefined
      if (input.form?.isConnected) action?.()
    },
    drop: () => (resume = undefined),
    destroy: all(
      listenToSubmits(input, onSubmit),
      // Without free text, validation would refuse the form before any `submit`.
      listen(input, 'keypress', (event) => {
        if (event.key !== 'Enter' || event.defaultPrevented || !isAwaited()) return
        event.preventDefault()
        resume = () => submitImplicitly(input.form)
      }),
    ),
  }
}
