// `data-graft-type`: like an input of type date, the field shows a local text, keeps its name, and gives
// scripts and its form the plain value.
import type { Entry } from '../../control/control.ts'
import { fire } from '../../control/native-events.ts'
import {
  interceptAssignments,
  selectionOf,
  textIn,
  writeText,
  type Assign,
  type Field,
} from '../../control/text-box.ts'
import { impose, takeBack, undoCopy } from '../../dom/additions.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { elementError, flagOption } from '../../dom/options.ts'
import { AttachedField, FORMAT } from '../engine/attach.ts'
import { keepLinesApart } from '../engine/edit.ts'
import { listening, route } from '../engine/events.ts'
import { demandField } from '../engine/handle.ts'
import { catchUp, receiveText, restoredText } from '../engine/outside-text.ts'
import { parkAttributes, unparkAttributes } from '../engine/parking.ts'
import { keepText, moveSelection, resumeText, type Past } from '../engine/resume.ts'
import { translate, type FieldOptions, type Sending } from '../engine/settings.ts'
import { NATIVE_LIMITS, type Format, type Transforms } from '../engine/transform.ts'
import { authorOf, markShown, unmarkShown, wasTyped } from './arrival.ts'
import { firstTextFor, isEcho, plainOfText, textForPlain } from './plain.ts'
import { carryOutEdit } from './simulated-edit.ts'

/** Inputs of these types have a plain value by themselves. They are text boxes while the kit is attached. */
const UPGRADED = /^(number|date|time)$/
/** A morph writes the first two, and takes the last away together with all that the kit has lent. */
const WATCHED = [
  'value',
  'type',
  'pattern',
  'minlength',
  'maxlength',
  'data-picker',
  FORMAT,
  ...NATIVE_LIMITS,
]

const pasts = new WeakMap<Field, Past>()

/** All fields share it, since an accessor of one's own is slow to make. */
const AS_NUMBER: PropertyDescriptor & ThisType<HTMLInputElement> = {
  configurable: true,
  get() {
    const { value } = this
    const { state } = listening.get(this)!
    const isNumber =
      state.pipeline.format!.spell && value && (!state.isTouched || state.verdict.isRead)
    if (!isNumber) return NaN
    return Number(
      textForPlain(state, value) === undefined ? plainOfText(state, state.draft.text) : value,
    )
  },
  set(amount: number) {
    this.value = Number.isNaN(amount) ? '' : `${amount}`
  },
}

export class TypedField extends AttachedField {
  readonly #stopIntercepting: Cleanup
  #stopKeepingType: Cleanup | undefined
  #stopPicker: Cleanup | undefined
  /** Whether a script has assigned a value. As on a native input, the `value` attribute then waits for a reset. */
  #isAssigned = false

  constructor(field: Field, transformsOf: () => Transforms, options: FieldOptions) {
    if (!UPGRADED.test(field?.type)) demandField(field)
    super(field, transformsOf, options)
    const copiedFrom = field.getAttribute(FORMAT) ?? undefined
    const text = textIn(field)
    const isUpgraded = UPGRADED.test(field.type)
    this.#upgrade()
    if (copiedFrom) unparkAttributes(field)
    try {
      this.open()
    } catch (error) {
      this.#downgrade()
      throw error
    }
    this.#dress()
    this.#start(text, isUpgraded, copiedFrom)
    this.state.control.watch()
    this.#stopIntercepting = interceptAssignments(
      field,
      (value, assign) => this.#assign(value, assign),
      'value',
      () => this.#read(),
    )
    Object.defineProperty(field, 'valueAsNumber', AS_NUMBER)
  }

  get isTyped(): boolean {
    return true
  }

  sendingOf(format: Format | undefined): Sending {
    const { element, options } = this
    if (!format || format.ownName === 'text only')
      throw elementError(
        'fields',
        'a typed field needs a format in the units that it shows, such as toMoney() or toDate()',
        element,
      )
    return {
      sendsValue: true,
      secondName: element.getAttribute('data-submit-as') || options.submitAs,
    }
  }

  override isOption(attribute: string): boolean {
    return WATCHED.includes(attribute) || super.isOption(attribute)
  }

  override entries(): Entry[] {
    const {
      settings: { secondName },
      verdict,
    } = this.state
    return [
      ...(super.entries() ?? []),
      ...(secondName ? [[secondName, verdict.reading.submitted] as Entry] : []),
    ]
  }

  configure(changed: ReadonlySet<string>): void {
    const { state, element: field } = this
    const before = state.settings
    // A morph has given it the server's type back, and the browser has emptied it for that.
    if (UPGRADED.test(field.type)) {
      this.#upgrade()
      writeText(field, state.draft.text, state.selection)
    }
    // React writes the attribute at each key.
    const followsDefault = !state.isTouched && !this.#isAssigned
    if (changed.size === 1 && changed.has('value') && !followsDefault) return
    state.configure(this.readSettings(state.control))
    this.#dress()

    const { given, locale } = state.settings
    const { written, authored } = state.first
    const isNewValue = !!given && given.value !== before.given?.value && !isEcho(state, given.value)
    const isDefault = isNewValue || (followsDefault && this.#default() !== written)
    const text = state.draft.text
    const selection = selectionOf(field)
    state.startFrom(
      isDefault
        ? firstTextFor(state, this.#default(), locale)
        : firstTextFor(state, written, authored.locale),
    )
    if (state.phase.name === 'frozen') state.refresh()
    else if (state.isTouched && !isNewValue)
      keepText(state, translate(text, before.locale, state.settings), selection)
    else
      receiveText(state, {
        kind: 'first',
        selection: moveSelection(selection, text, state.first.shown),
      })
    markShown(state)
  }

  reset(): void {
    const { state } = this
    this.#isAssigned = state.isInUse = false
    state.startFrom(firstTextFor(state, this.#default(), state.settings.locale))
    receiveText(state, { kind: 'first' })
    state.textOfReset = this.element.defaultValue
    unmarkShown(this.element)
  }

  hear(event: Event): void {
    if (event.type === 'beforeinput' && !event.isTrusted && event.cancelable)
      carryOutEdit(this.state, event as InputEvent)
    else if (event.type !== 'input' && event.type !== 'beforeinput') markShown(this.state)
  }

  /** The box is left with the plain value, so that the form goes on sending that. */
  override detach(): void {
    const { element: field, state } = this
    const { plain, draft, first, settings, isTouched } = state
    const isRead = !isTouched || state.verdict.isRead
    const selection = selectionOf(field)
    this.#stopIntercepting()
    Reflect.deleteProperty(field, 'valueAsNumber')
    this.#stopPicker?.()
    super.detach()
    unmarkShown(field)
    writeText(field, plain)
    // An input of the server's type could not hold a text that is no value.
    if (isRead) this.#downgrade()
    else this.#stopKeepingType?.()
    const { authored } = first
    pasts.set(field, {
      authored,
      left: textIn(field),
      text: draft.text,
      selection,
      locale: settings.locale,
      isUntouched: !isTouched,
    })
  }

  #default(): string {
    return this.state.settings.given?.value ?? this.element.defaultValue
  }

  #upgrade(): void {
    const field = this.element
    // A copy gets its server's type back first.
    undoCopy(field)
    const { type } = field
    if (!UPGRADED.test(type)) return
    impose(field, 'type', 'text')
    // React assigns the type at each render, which would empty the box.
    this.#stopKeepingType ??= interceptAssignments(
      field,
      (value, assign) => value === type || assign(value),
      'type',
    )
  }

  #downgrade(): void {
    this.#stopKeepingType?.()
    takeBack(this.element, 'type')
  }

  #dress(): void {
    const { field, settings, pipeline } = this.state
    this.dress(settings)
    // The browser would hold the text to a pattern that was written for the value.
    if (field.hasAttribute('pattern') || field.hasAttribute('data-graft-pattern'))
      parkAttributes(field, ['pattern'])
    this.#stopPicker?.()
    const offer = pipeline.format!.offerPicker
    this.#stopPicker =
      offer && flagOption('fields', field, 'data-picker')
        ? offer(field, (plain) => this.#pick(plain))
        : undefined
  }

  /** `text` is what the box had. An input that was upgraded has had a plain value, whoever gave it. */
  #start(text: string, isUpgraded: boolean, copiedFrom: string | undefined): void {
    const { state, element: field } = this
    const { locale } = state.settings
    const past = pasts.get(field)
    const first = firstTextFor(state, this.#default(), copiedFrom ?? locale)
    // React copies what is typed into the attribute.
    const isDefault =
      text === field.defaultValue && (isUpgraded || text === first.shown || !wasTyped(field))
    if (isDefault && (past?.left !== text || past.isUntouched)) return state.begin(first)
    state.startFrom(first)

    const restored = restoredText(state, text)
    const author = isUpgraded ? 'script' : authorOf(state, text)
    if (past?.left === text && !past.isUntouched)
      resumeText(state, past.text, past.locale, past.selection)
    else if (restored) receiveText(state, restored)
    else if (copiedFrom && text === first.shown) receiveText(state, { kind: 'first' })
    else if (author === 'script') this.#showAssigned(text)
    else if (author === 'person') resumeText(state, text, copiedFrom ?? locale, selectionOf(field))
    else {
      state.settle({ text, isOfUnknownOrigin: true })
      state.control.showProblem()
    }
    markShown(state)
    // A framework has read the text by itself, and must not go on with that as the value.
    if (state.isTouched && state.plain !== text && !past && !copiedFrom)
      queueMicrotask(() => fire(field, 'input'))
  }

  #read(): string {
    const { state, element: field } = this
    // A transform of the user's reads the text that it is to rewrite.
    if (state.phase.name === 'transforming') return textIn(field)
    // A listener that was there before the kit's own asks about an edit that has just been made.
    const { event } = window
    if (event?.type === 'input' && event.composedPath()[0] === field) route(event)
    catchUp(state)
    return state.plain
  }

  #assign(value: unknown, assign: Assign): void {
    const { state } = this
    if (state.phase.name === 'transforming') return assign(value)
    const assigned = `${value ?? ''}`
    this.#read()
    if (isEcho(state, assigned)) return
    // Libraries that watch the property hear of it.
    assign(assigned)
    if (textForPlain(state, assigned) !== undefined) this.#showAssigned(assigned)
    else
      receiveText(state, { kind: 'typed', text: keepLinesApart(assigned) ?? textIn(this.element) })
    markShown(state)
  }

  #showAssigned(plain: string): void {
    const { state } = this
    this.#isAssigned = true
    state.startFrom(firstTextFor(state, plain, state.settings.locale))
    receiveText(state, { kind: 'first' })
  }

  #pick(plain: string): void {
    const { state, element: field } = this
    state.settle({ text: state.pipeline.write(plain) })
    state.control.commit(state.draft.text)
    state.control.showProblem()
    fire(field, 'input')
    fire(field, 'change')
  }
}
