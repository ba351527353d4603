import { lend, takeBack } from '../dom/additions.ts'
import type { Cleanup } from '../dom/listen.ts'
import { localeOf } from '../dom/messages.ts'
import { expectStyles } from '../dom/stylesheet.ts'
import { insertUnseen, removeUnseen } from '../dom/unseen.ts'
import {
  addWatcher,
  members,
  removeWatcher,
  takeRecords,
  watchAttributes,
  type Member,
} from './members.ts'
import { anchorOf, frameOf, hasNote, removeNote, showNote } from './note.ts'
import { followPage } from './page-events.ts'
import type { Field } from './text-box.ts'

export type Entry = [name: string, value: string]

/** What a behaviour tells the core about itself. */
export interface Client {
  /** The element that the page wrote. It has the options, and its place in the form. */
  element: HTMLElement
  /** What the person types into, and so what a message describes. @default element */
  face?: HTMLElement
  /** The native control whose validity blocks the form. */
  validator: Field | HTMLSelectElement
  isOption(attribute: string): boolean
  /** Reads the options again, after one of them or `lang` has changed. A bad one throws. */
  configure(changed: ReadonlySet<string>): void
  /** Takes in a change that came with no event, such as a text that the browser restored. */
  catchUp(): void
  /** Goes back to the first value. The browser resets the form's own controls right afterwards. */
  reset(): void
  /** What the element gives its form, if that is not what the browser reads in it. */
  entries?(): Entry[] | undefined
}

/** What a control holds now. */
export interface Contents {
  /** The machine value, for the second name. */
  value: string
  /** What the control's own name sends, if a carrier has that name. */
  plain?: string
  /** Why the control is invalid, or an empty string. */
  problem: string
}

const NOTHING: Contents = { value: '', problem: '' }
const ALWAYS_WATCHED = ['form', 'disabled']

/** Makes an element a form control: its validity, message, reset and `change`. */
export class Control {
  readonly #client: Client
  readonly #face: HTMLElement
  #contents = NOTHING
  #lent: object | undefined
  #lastProblem = ''
  #committed = ''
  #locale: string
  #root: Node
  #stopFollowingPage: Cleanup
  #isConfiguring = false

  constructor(client: Client) {
    const { element, face = element, validator } = client
    this.#client = client
    this.#face = face
    this.#locale = localeOf(element)
    this.#root = element.getRootNode()
    this.#stopFollowingPage = followPage(element)
    members.set(element, this).set(validator, this).set(face, this)
    addWatcher()
    expectStyles(element)
  }

  /** The nearest `lang`. */
  get locale(): string {
    return this.#locale
  }

  /** The browser's complaints about a control that is out of sight count too. */
  get problem(): string {
    const { validator } = this.#client
    return validator === this.#face ? this.#contents.problem : validator.validationMessage
  }

  get parts(): Member['parts'] {
    return { element: this.#client.element, face: this.#face, validator: this.#client.validator }
  }

  /** What the person sees as the control. */
  get frame(): HTMLElement {
    return frameOf(this.#face) as HTMLElement
  }

  get isProblemShown(): boolean {
    return hasNote(this.#face)
  }

  /** From now on, has the client configured again whenever an option changes. */
  watch(): void {
    // The element may still be observed for an earlier control.
    takeRecords(this)
    watchAttributes(this.#client.element)
  }

  /** Sets those attributes that the page has not set, and takes back those that are `undefined`. */
  lend(attributes: Record<string, string | undefined>): void {
    this.#lent = attributes
    lend(this.#face, attributes)
  }

  /** Gives the form the control's value and validity, and keeps a message that is showing up to date. */
  publish(contents: Contents): void {
    const { validator } = this.#client
    const earlier = this.#contents.problem
    this.#contents = contents
    // The page's own custom validity is not the kit's to clear.
    const isKitsToClear = earlier && [earlier, ''].includes(validator.validationMessage)
    if (contents.problem || isKitsToClear) validator.setCustomValidity(contents.problem)
    // A box that stands in for the control is in no form, but styles go by its validity.
    if (this.#face !== validator) (this.#face as Field).setCustomValidity?.(contents.problem)
    const { problem } = this
    // The form may have put the same problem in better words.
    if (this.isProblemShown && (!problem || problem !== this.#lastProblem)) this.showProblem()
    this.#lastProblem = problem
    this.placeHelpers(contents)
  }

  /** Shows what is wrong beside the control, or takes the message away if nothing is. */
  showProblem(text = this.problem): void {
    if (text) showNote(this.#face, text)
    else if (this.isProblemShown) this.hideProblem()
  }

  hideProblem(): void {
    removeNote(this.#face)
  }

  /** Puts an element where a message would go. */
  insertBehind(helper: Element): Cleanup {
    insertUnseen(anchorOf(this.#face), helper)
    return () => removeUnseen(helper)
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

  /** Applies changes to the markup now, for a caller that cannot wait for the observer. */
  followMarkup(): void {
    if (this.#isConfiguring) return
    const records = this.#takeWatched()
    const locale = localeOf(this.#client.element)
    if (records.length || locale !== this.#locale) this.#follow(records, locale)
  }

  /** Brings everything up to date, before the form is read or after the page has changed. */
  sync(): void {
    this.#followRoot()
    this.followMarkup()
    this.#client.catchUp()
    this.placeHelpers(this.#contents)
  }

  entriesOf(element: Element): Entry[] | undefined {
    return element === this.#client.element ? this.#client.entries?.() : undefined
  }

  reset(): void {
    this.followMarkup()
    this.#client.reset()
  }

  destroy(): void {
    const { element, validator } = this.#client
    this.hideProblem()
    this.publish(NOTHING)
    takeBack(this.#face, ...Object.keys(this.#lent ?? {}))
    removeWatcher(this)
    this.#stopFollowingPage()
    for (const member of [element, validator, this.#face]) members.delete(member)
  }

  /** For a subclass that keeps elements beside the control. */
  protected placeHelpers(_contents: Contents): void {}

  /** The page has changed a watched attribute of one of those. */
  protected followHelper(_helper: Element): void {}

  #takeWatched(): MutationRecord[] {
    return takeRecords(this)?.filter((record) => this.#isWatched(record)) ?? []
  }

  #isWatched({ target, attributeName }: MutationRecord): boolean {
    const isOfHelper = target !== this.#client.element
    const name = attributeName!
    return isOfHelper || ALWAYS_WATCHED.includes(name) || this.#client.isOption(name)
  }

  #follow(records: MutationRecord[], locale: string): void {
    const { element } = this.#client
    if (members.get(element) !== this) return
    for (const { target } of records) if (target !== element) this.followHelper(target as Element)
    const all = [...records, ...this.#takeWatched()]
    const changed = new Set(all.map(({ attributeName }) => attributeName!))
    if (locale !== this.#locale) changed.add('lang')
    this.#locale = locale
    this.#isConfiguring = true
    try {
      this.#client.configure(changed)
    } catch (error) {
      // The control goes on with the options that it had. jsdom has no reportError.
      ;(globalThis.reportError ?? console.error)(error)
    }
    this.#isConfiguring = false
    this.placeHelpers(this.#contents)
    // What the client has just written is no news to it.
    takeRecords(this)
  }

  /** Form events do not leave a shadow root, so the listeners move with the element. */
  #followRoot(): void {
    const { element } = this.#client
    if (element.getRootNode() === this.#root) return
    const stop = this.#stopFollowingPage
    this.#root = element.getRootNode()
    this.#stopFollowingPage = followPage(element)
    stop()
  }
}
