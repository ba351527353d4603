import { Control, type Client, type Entry } from '../../control/control.ts'
import { selectionOf, textIn, writeText } from '../../control/text-box.ts'
import { isFocused, setAttribute } from '../../dom/elements.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { FIELD_ATTRIBUTES } from '../behaviour.ts'
import { moveSelection } from './edit.ts'
import { listening, listenToField, type Listening } from './events.ts'
import { noteIfFlagged } from './left-flagged.ts'
import { catchUp } from './outside-text.ts'
import { unparkAttributes } from './parking.ts'
import {
  readSettings,
  type FieldOptions,
  type Sending,
  type Settings,
  type Spelling,
} from './settings.ts'
import { FieldState } from './state.ts'
import type { Field, Format, Transform, Transforms } from './transform.ts'

/** Marks a field with a format, for the styles. Its value tells a copy which locale its text is in. */
export const FORMAT = 'data-graft-format'

/**
 * A field as a client of the control core. Its two subclasses are the two spellings, which differ in what
 * they give scripts and forms. It is a class, since closures cost a table of fields dearly.
 */
export abstract class AttachedField implements Client, Listening, Spelling {
  readonly element: Field
  readonly validator: Field
  readonly options: FieldOptions
  state!: FieldState
  isDetached = false
  readonly #transformsOf: () => Transforms
  #stopListening: Cleanup | undefined
  /** Those that were last asked for, even if one of their options was bad. */
  #transforms: Transform<unknown>[] = []

  abstract get isTyped(): boolean
  abstract sendingOf(format: Format | undefined): Sending
  abstract configure(changed: ReadonlySet<string>): void
  abstract reset(): void
  abstract hear(event: Event): void

  /** `transformsOf` is asked again when the markup changes. */
  constructor(field: Field, transformsOf: () => Transforms, options: FieldOptions) {
    this.element = this.validator = field
    this.#transformsOf = transformsOf
    this.options = options
  }

  isOption(attribute: string): boolean {
    return (
      FIELD_ATTRIBUTES.includes(attribute) ||
      this.#transforms.some((transform) => transform?.attributes?.includes(attribute))
    )
  }

  /** Attaches now, if the field was waiting for a better moment. */
  wake(): void {}

  /** What is wrong with a value that its format has accepted. */
  problemOf(_plain: string): string {
    return ''
  }

  catchUp(): void {
    catchUp(this.state)
  }

  entries(): Entry[] | undefined {
    const { name } = this.element
    return name && this.state.settings.sendsValue ? [[name, this.state.plain]] : undefined
  }

  detach(): void {
    const { element: field, state } = this
    this.isDetached = true
    noteIfFlagged(state)
    this.#stopListening?.()
    listening.delete(field)
    state.clearHistory()
    state.control.destroy()
    unparkAttributes(field)
    field.removeAttribute(FORMAT)
  }

  /** A bad option throws, and then nothing is attached. */
  protected open(control = new Control(this)): void {
    try {
      this.state = new FieldState(this.element, control, this.readSettings(control))
    } catch (error) {
      control.destroy()
      throw error
    }
    this.isDetached = false
    listening.set(this.element, this)
    this.#stopListening = listenToField(this.element)
  }

  /** The person may have selected the text just before the kit came, and their next key is to replace it. */
  protected keepingSelection(start: () => void): void {
    const field = this.element
    if (!isFocused(field)) return start()
    const [text, selection] = [textIn(field), selectionOf(field)]
    start()
    const { draft, isTouched } = this.state
    if (!isTouched) writeText(field, draft.text, moveSelection(selection, text, draft.text))
  }

  protected readSettings({ locale }: Control): Settings {
    const transforms = this.#transformsOf()
    this.#transforms = Array.isArray(transforms) ? transforms : [transforms]
    const wanted = this.options.locale ?? locale
    const before = this.state?.settings
    // The on-demand script attaches it again when the table for that locale has come.
    const usable = before && !before.pipeline.knows(wanted) ? before.locale : wanted
    return readSettings(this.element, this.#transforms, usable, this)
  }

  protected dress({ pipeline: { format }, locale }: Settings, id?: string): void {
    const { field, control } = this.state
    control.lend({
      id,
      inputmode: format?.inputMode,
      placeholder: format?.placeholder,
      // By default, a number input refuses decimals.
      step: format && field.type === 'number' ? 'any' : undefined,
    })
    setAttribute(field, FORMAT, format ? locale : null)
  }
}
