// `data-graft-type`: like an input of type date, the field shows a local text, keeps its name, and gives
// scripts and its form the plain value.
import type { Entry } from '../../control/control.ts'
import { beforeCorrecting } from '../../control/entries.ts'
import { fire } from '../../control/native-events.ts'
import { followForm } from '../../control/page-events.ts'
import {
  interceptAssignments,
  selectionOf,
  textIn,
  writeText,
  type Assign,
  type Field,
} from '../../control/text-box.ts'
import { isLent, undoCopy } from '../../dom/additions.ts'
import { isFocused } from '../../dom/elements.ts'
import { listen, type Cleanup } from '../../dom/listen.ts'
import { elementError, flagOption } from '../../dom/options.ts'
import { isOwned } from '../../dom/ownership.ts'
import { AttachedField, FORMAT } from '../engine/attach.ts'
import { keepLinesApart, moveSelection, type Draft } from '../engine/edit.ts'
import { route } from '../engine/events.ts'
import { demandField } from '../engine/handle.ts'
import { takeFlaggedText } from '../engine/left-flagged.ts'
import { catchUp, receiveText, restoredText } from '../engine/outside-text.ts'
import { parkAttributes, unparkAttributes } from '../engine/parking.ts'
import { keepText, resumeText, type Past } from '../engine/resume.ts'
import { translate, type FieldOptions, type Sending } from '../engine/settings.ts'
import { NATIVE_LIMITS, type Format, type Transforms } from '../engine/transform.ts'
import { attachCopies, authorOf, markShown, unmarkShown, wasTyped } from './arrival.ts'
import { addMembers, keepProblem, removeMembers } from './native-members.ts'
import { NATIVE_TYPES, stepProblemOf } from './native-twin.ts'
import { firstTextFor, isEcho, textForPlain } from './plain.ts'
import { carryOutEdit } from './simulated-edit.ts'
import { downgrade, textOfNative, upgrade, waitAsNative, wasEdited } from './upgrade.ts'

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

export class TypedField extends AttachedField {
  #stopIntercepting: Cleanup | undefined
  #stopPicker: Cleanup | undefined
  /** It is there while the input is left as the native one that the server wrote. */
  #stopWaiting: Cleanup | undefined
  /** Whether a script has assigned a value. As on a native input, the `value` attribute then waits for a reset. */
  #isAssigned = false
  /** A script's string that was no plain value. It may be one for the type that the script sets next. */
  #strange: { value: string; draft: Draft } | undefined

  constructor(field: Field, transformsOf: () => Transforms, options: FieldOptions) {
    if (!NATIVE_TYPES.test(field?.type)) demandField(field)
    super(field, transformsOf, options)
    this.#attachWhenFree()
  }

  get isTyped(): boolean {
    return true
  }

  override problemOf(plain: string): string {
    return stepProblemOf(this.element, this.state.pipeline.format!.nativeType, plain)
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
    if (NATIVE_TYPES.test(field.type)) {
      upgrade(field)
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
    const strange = this.#strangeValue()
    if (state.phase.name === 'frozen') state.refresh()
    else if (strange && textForPlain(state, strange)) this.#showAssigned(strange)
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
    const { state, element: field } = this
    if (event.type === 'beforeinput' && !event.isTrusted && event.cancelable)
      carryOutEdit(state, event as InputEvent)
    else if (event.type === 'pagehide' && isLent(field, 'type')) {
      // The browser files the value under the type, and the page that Back loads has the server's.
      this.#leave(false)
      this.#stopWaiting = listen(window, 'pageshow', () => this.wake())
    } else if (event.type !== 'beforeinput') {
      markShown(state)
      keepProblem(state)
    }
  }

  override wake(): void {
    if (!this.#stopWaiting) return
    this.#attach()
    this.#stopWaiting()
    this.#stopWaiting = undefined
  }

  override detach(): void {
    this.wake()
    this.#leave(this.state.isTouched && !this.state.verdict.isRead)
  }

  /** The box is left with the plain value, so that the form goes on sending that. */
  #leave(staysText: boolean): void {
    const { element: field, state } = this
    const { plain, draft, first, settings, isTouched } = state
    const strange = this.#strangeValue()
    const selection = selectionOf(field)
    this.#stopIntercepting?.()
    removeMembers(field)
    this.#stopPicker?.()
    super.detach()
    unmarkShown(field)
    writeText(field, strange ?? plain)
    downgrade(field, staysText)
    pasts.set(field, {
      authored: first.authored,
      left: textIn(field),
      text: draft.text,
      selection,
      locale: settings.locale,
      isUntouched: !isTouched || !!strange,
    })
  }

  #attachWhenFree(): void {
    const field = this.element
    this.#stopWaiting?.()
    this.#stopWaiting = NATIVE_TYPES.test(field.type)
      ? waitAsNative(field, () => this.#attachWhenFree())
      : undefined
    if (!this.#stopWaiting) this.#attach()
  }

  #attach(): void {
    const field = this.element
    const copiedFrom = field.getAttribute(FORMAT) ?? undefined
    const isNative = NATIVE_TYPES.test(field.type)
    const text = isNative ? textOfNative(field) : textIn(field)
    const isInUse = isNative && wasEdited(field)
    // A copy gets its server's type back first.
    undoCopy(field)
    if (NATIVE_TYPES.test(field.type)) upgrade(field)
    if (copiedFrom) unparkAttributes(field)
    try {
      this.open()
    } catch (error) {
      downgrade(field)
      throw error
    }
    this.state.isInUse = isInUse
    this.#dress()
    this.keepingSelection(() => this.#start(text, isNative, copiedFrom))
    this.state.control.watch()
    this.#stopIntercepting = interceptAssignments(
      field,
      (value, assign) => this.#assign(value, assign),
      'value',
      () => this.#read(),
    )
    followForm(field.form)
    beforeCorrecting.add(attachCopies)
  }

  #default(): string {
    return this.state.settings.given?.value ?? this.element.defaultValue
  }

  #strangeValue(): string | undefined {
    return this.#strange?.draft === this.state.draft ? this.#strange.value : undefined
  }

  #dress(): void {
    const { field, settings, pipeline } = this.state
    this.dress(settings)
    // The browser would hold the text to a pattern that was written for the value.
    if (field.hasAttribute('pattern') || field.hasAttribute('data-graft-pattern'))
      parkAttributes(field, ['pattern'])
    addMembers(this.state)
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
    if (isDefault && (past?.left !== text || past.isUntouched)) {
      state.begin(first)
      if (isOwned(field)) this.#bringBackFlag(text)
      return
    }
    state.startFrom(first)

    const restored = restoredText(
      state,
      isUpgraded ? firstTextFor(state, text, locale).shown : text,
    )
    const author = isUpgraded ? 'script' : authorOf(state, text)
    if (past?.left === text && !past.isUntouched)
      resumeText(state, past.text, past.locale, past.selection)
    else if (restored) receiveText(state, restored)
    else if (copiedFrom && text === first.shown) receiveText(state, { kind: 'first' })
    else if (author === 'script') {
      this.#showAssigned(text)
      this.#bringBackFlag(text)
    } else if (author === 'person')
      resumeText(state, text, copiedFrom ?? locale, selectionOf(field))
    else receiveText(state, { kind: 'doubtful', text })
    markShown(state)
    // A framework has read the text by itself, and must not go on with that as the value.
    if (state.isTouched && state.plain !== text && !past && !copiedFrom)
      queueMicrotask(() => fire(field, 'input'))
  }

  #bringBackFlag(given: string): void {
    const flagged = takeFlaggedText(this.state, given)
    // What a script left in this very field was not the person's, and may be good for a new type.
    if (!flagged || pasts.get(this.element)?.left === given) return
    // The text may be the first one, which is otherwise not held to the rules.
    this.state.isInUse = true
    receiveText(this.state, flagged)
  }

  #read(): string {
    const { state, element: field } = this
    // A transform of the user's reads the text that it is to rewrite.
    if (state.phase.name === 'transforming') return textIn(field)
    if (state.isPriming) return state.plain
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
    // A binding to a number makes 0 of a box that was just emptied, and the person types on behind that.
    const isEmptied = assigned === '0' && state.isInUse && !state.plain && isFocused(this.element)
    if (!isEmptied && textForPlain(state, assigned) !== undefined) this.#showAssigned(assigned)
    else {
      receiveText(state, { kind: 'typed', text: keepLinesApart(assigned) ?? textIn(this.element) })
      this.#strange = isEmptied ? undefined : { value: assigned, draft: state.draft }
    }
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
