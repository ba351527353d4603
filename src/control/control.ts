import type { Cleanup } from '../dom/listen.ts'
import { createCarrier, placeCarriers, removeCopiedCarriers } from './carrier.ts'
import { hasNote, removeCopiedNote, removeNote, showNote } from './note.ts'
import { followPage } from './page-events.ts'
import { members } from './registry.ts'
import type { Field } from './text-box.ts'

/** What a behaviour tells the core about itself. */
export interface Client {
  /** The element that the page wrote. It has the options, and its place in the form. */
  element: HTMLElement
  /** What the person types into, and so what a message describes. @default element */
  face?: HTMLElement
  /** The native control whose validity blocks the form. */
  validator: Field
  /** Takes in a change that came with no event, such as a text that the browser restored. */
  catchUp(): void
  /** Goes back to the first value. The browser resets the form's own controls right afterwards. */
  reset(): void
}

/** What a control holds now. */
export interface Contents {
  /** The machine value, or an empty string. */
  value: string
  /** Why the control is invalid, or an empty string. */
  problem: string
}

/** Makes an element a form control: its submitted value, validity, message, reset and `change`. */
export class Control {
  readonly #client: Client
  readonly #face: HTMLElement
  readonly #stopFollowing: Cleanup
  readonly #observer = new MutationObserver(() => this.sync())
  #contents: Contents = { value: '', problem: '' }
  #committed = ''
  #valueCarrier: HTMLInputElement | undefined

  constructor(client: Client) {
    const { element, face = element, validator } = client
    this.#client = client
    this.#face = face
    removeCopiedNote(face)
    removeCopiedCarriers(element)
    members.set(element, this).set(validator, this)
    this.#stopFollowing = followPage(element)
    this.#observer.observe(element, { attributeFilter: ['form', 'disabled'] })
  }

  /** Sends the machine value under a second name. */
  submitAs(name: string | undefined): void {
    if (name === undefined) return
    this.#valueCarrier = createCarrier(this.#client.element, name)
    members.set(this.#valueCarrier, this)
  }

  /** Gives the form the control's value and validity, and keeps a message that is showing up to date. */
  publish(contents: Contents): void {
    const { validator } = this.#client
    const earlier = this.#contents.problem
    this.#contents = contents
    // The page's own custom validity is not the kit's to clear.
    const isKitsTurn = earlier && [earlier, ''].includes(validator.validationMessage)
    if (contents.problem || isKitsTurn) validator.setCustomValidity(contents.problem)
    if (this.isProblemShown) this.showProblem()
    this.#updateCarriers()
  }

  /** A stand-in is the kit's own, so the browser's complaints about it count too. */
  get problem(): string {
    const { validator } = this.#client
    return validator === this.#face ? this.#contents.problem : validator.validationMessage
  }

  get isProblemShown(): boolean {
    return hasNote(this.#face)
  }

  /** Shows what is wrong beside the control, or takes the message away if nothing is. */
  showProblem(text = this.problem): void {
    if (text) showNote(this.#face, text)
    else this.hideProblem()
  }

  hideProblem(): void {
    removeNote(this.#face)
  }

  /** Whether this differs from what the control held at its last commit. */
  isChanged(current: string): boolean {
    return current !== this.#committed
  }

  /** Notes what the page now knows of, and says whether a `change` event is due for it. */
  commit(current: string): boolean {
    const isChanged = this.isChanged(current)
    this.#committed = current
    return isChanged
  }

  /** Brings everything up to date, for a reader that cannot wait for an event or an observer. */
  sync(): void {
    this.#client.catchUp()
    this.#updateCarriers()
  }

  reset(): void {
    this.#client.reset()
  }

  destroy(): void {
    const { element, validator } = this.#client
    this.hideProblem()
    this.publish({ value: '', problem: '' })
    this.#observer.disconnect()
    this.#stopFollowing()
    for (const member of [element, validator]) members.delete(member)
    this.#valueCarrier?.remove()
    this.#valueCarrier = undefined
  }

  #updateCarriers(): void {
    if (this.#valueCarrier)
      placeCarriers(this.#client.element, [[this.#valueCarrier, this.#contents.value]])
  }
}
