/** Where a field's own name is parked while a carrier has it. */
export const OWN_NAME = 'data-graft-name'

/** Marks a carrier. It holds the name that the kit gave it, so that a script's renaming shows, in a copy too. */
export const CARRIER = 'data-graft-value'

export const isCarrier = (element: Element | null): boolean => !!element?.hasAttribute(CARRIER)

/** A click on one of these starts no action. */
export const TEXT_CONTROLS =
  'textarea,select,input:not([type=submit],[type=image],[type=button],[type=reset],[type=checkbox],[type=radio],[type=file])'

/** Not `form.elements`: a control of that name hides it. */
export const controlsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[]

/** Not `form.requestSubmit`, for the same reason. */
export const requestSubmit = (form: HTMLFormElement, submitter?: HTMLElement | null): void =>
  HTMLFormElement.prototype.requestSubmit.call(form, submitter)

export const isSubmitButton = ({ type }: { type?: string }): boolean =>
  type === 'submit' || type === 'image'

/** A form that shows its problems itself, and not through the browser. */
export const VALIDATED = '[data-graft-validate]:not([data-graft-validate=false])'
