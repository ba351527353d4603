import type { Control } from '../../control/control.ts'
import { createHistory, type History } from '../../control/history.ts'
import {
  primeMenu,
  replaceText,
  selectionOf,
  textIn,
  writeText,
  type Field,
  type Selection,
} from '../../control/text-box.ts'
import { message } from '../../dom/messages.ts'
import { fieldWords } from '../words.ts'
import type { Draft } from './edit.ts'
import { lengthLimitOf, patternProblemOf } from './parking.ts'
import type { Pipeline } from './pipeline.ts'
import type { Settings } from './settings.ts'
import { judge, type Verdict } from './verdict.ts'

/** What is known of an edit before the browser makes it. */
export interface Forecast {
  readonly selection?: Selection
  /** What a pasted or dropped text stands for, if that is not what the browser puts in the box. */
  readonly insertion?: string
}

/** Where a field is on the way of an edit. docs/architecture.md follows one through. */
export type Phase =
  /** The box shows the draft. */
  | { readonly name: 'resting' }
  /** The browser has announced an edit, and has not made it yet. */
  | { readonly name: 'expecting'; readonly forecast: Forecast }
  /** A composition or a drag is under way, and the kit must not touch the box's `text`. */
  | { readonly name: 'frozen'; readonly forecast: Forecast; readonly text: string }
  /** The transforms are running, and a user's may assign `value` itself. */
  | { readonly name: 'transforming' }

/** The default as the page wrote it. `text` is `null` where there was no `value` attribute. */
export interface Authored {
  readonly text: string | null
  /** The locale that the field had then. */
  readonly locale: string
}

export interface FirstText {
  readonly authored: Authored
  /** What the server wrote: `data-value`, or else the default. */
  readonly written: string
  /** What the field shows for it. */
  readonly shown: string
}

export interface Snapshot {
  draft: Draft
  selection: Selection
}

const RESTING: Phase = { name: 'resting' }
const TRANSFORMING: Phase = { name: 'transforming' }
const EMPTY: Draft = { text: '' }
const AT_START: Selection = [0, 0]
const NO_TEXT: FirstText = { authored: { text: null, locale: '' }, written: '', shown: '' }

/** What a field holds. Other files change its text only through these methods. */
export class FieldState {
  readonly field: Field
  readonly control: Control
  #history: History<Snapshot> | undefined
  #settings: Settings
  #phase = RESTING
  #draft = EMPTY
  #selection = AT_START
  #verdict: Verdict | undefined
  /** The draft that the verdict is about. While it is frozen, it is a preview. */
  #published = this.#draft
  #first = NO_TEXT
  #isTouched = false
  /** Whether a typed field has had an edit since its start or reset. Its rules then hold for a script's value too. */
  isInUse = false
  /** What the browser is about to write into the box for a reset. */
  textOfReset: string | undefined

  constructor(field: Field, control: Control, settings: Settings) {
    this.field = field
    this.control = control
    this.#settings = settings
  }

  /** It is made on first use, since most fields of a long table are never edited. */
  get history(): History<Snapshot> {
    return (this.#history ??= createHistory(this.field, () => {
      if (this.#phase.name !== 'frozen') primeMenu(this.field)
    }))
  }

  /** Whether the box has a text for a moment that is only there for the browser's menu. */
  get isPriming(): boolean {
    return !!this.#history?.isPriming
  }

  get settings(): Settings {
    return this.#settings
  }

  get pipeline(): Pipeline {
    return this.#settings.pipeline
  }

  get phase(): Phase {
    return this.#phase
  }

  get draft(): Draft {
    return this.#draft
  }

  /** The selection as it was when the draft was written. */
  get selection(): Selection {
    return this.#selection
  }

  get verdict(): Verdict {
    return (this.#verdict ??= this.#judge())
  }

  /** What the field started with, and a reset brings back. */
  get first(): FirstText {
    return this.#first
  }

  /** Whether the text has changed since the first one was shown. */
  get isTouched(): boolean {
    return this.#isTouched
  }

  /** Whether the field sends what the server wrote, and so is not held to its rules. */
  get isAsWritten(): boolean {
    return this.#settings.sendsValue && !this.#isTouched
  }

  /** What a typed field's `value` gives, and what the own name sends under `data-submit="value"`. */
  get plain(): string {
    if (!this.#isTouched) return this.#first.written
    const { isRead, plain } = this.verdict
    return isRead || !this.#settings.isTyped ? plain : this.#published.text
  }

  get forecast(): Forecast {
    return 'forecast' in this.#phase ? this.#phase.forecast : {}
  }

  /** What the box shows, unless something has changed it behind the kit's back. */
  get knownText(): string {
    return this.#phase.name === 'frozen' ? this.#phase.text : this.#draft.text
  }

  configure(settings: Settings): void {
    this.#settings = settings
  }

  startFrom(first: FirstText): void {
    this.#first = first
  }

  /** Shows the very first text. In a long table, most are never looked at again, and need no verdict. */
  begin(first: FirstText): void {
    const { field, control } = this
    const { pipeline, secondName, sendsValue, isTyped } = this.#settings
    const text = first.shown
    this.#first = first
    const isUnchecked = sendsValue || !(field.maxLength >= 0 || pipeline.read(text).problem)
    if (isTyped) writeText(field, text)
    if (isUnchecked && !secondName && textIn(field) === text) {
      this.#draft = this.#published = { text }
      if (sendsValue) control.publish({ value: '', plain: first.written, problem: '' })
    } else {
      this.restart()
      control.showProblem()
    }
    control.commit(this.#draft.text)
  }

  /** Notes the coming edit. While it is frozen, the selection from before it is the one that counts. */
  expect(insertion: string | undefined): void {
    const phase = this.#phase
    const earlier = this.forecast
    const isFrozen = phase.name === 'frozen'
    const selection = isFrozen ? earlier.selection : selectionOf(this.field)
    const forecast = { selection, insertion: earlier.insertion ?? insertion }
    this.#phase = isFrozen ? { ...phase, forecast } : { name: 'expecting', forecast }
  }

  stopExpecting(): void {
    if (this.#phase.name === 'expecting') this.#phase = RESTING
  }

  /** Leaves the box as it is, and gives the form the value of `preview` in the meantime. */
  freeze(preview?: string): void {
    this.#phase = { name: 'frozen', forecast: this.forecast, text: textIn(this.field) }
    if (preview === undefined) return
    this.#isTouched = true
    this.#publish({ text: preview })
  }

  /** Runs the transforms. What they assign to `value` meanwhile is not taken for a script's text. */
  transform<Result>(action: (pipeline: Pipeline) => Result): Result {
    const before = this.#phase
    this.#phase = TRANSFORMING
    try {
      return action(this.pipeline)
    } finally {
      this.#phase = before
    }
  }

  /** Shows a draft, and comes to rest. */
  settle(draft: Draft, selection?: Selection): void {
    this.textOfReset = undefined
    this.#isTouched ||= draft.text !== this.#first.shown
    this.#show(draft, selection)
  }

  /** Shows the first text. The field is untouched again. */
  restart(selection?: Selection): void {
    this.#isTouched = false
    this.#show({ text: this.#first.shown }, selection)
  }

  clearHistory(): void {
    this.#history?.clear()
  }

  /** Judges the same text again, since the rules have changed. */
  refresh(): void {
    this.#publish(this.#phase.name === 'frozen' ? this.#published : this.#draft)
  }

  /** Notes which key gave a number input its point, since its text does not tell. */
  notePoint(isComma: boolean): void {
    this.#draft = { ...this.#draft, hasCommaAsPoint: isComma }
  }

  #show(draft: Draft, selection?: Selection): void {
    writeText(this.field, draft.text, selection)
    this.#phase = RESTING
    this.#selection = selection ?? selectionOf(this.field)
    // The limit is for the value, and a browser holds a text to it only if the person wrote that last.
    if (this.#settings.isTyped && this.field.maxLength >= 0 && this.field.validity.tooLong) {
      replaceText(this.field, draft.text)
      writeText(this.field, draft.text, this.#selection)
    }
    // The box may not take a text as it is: an e-mail field trims it.
    const text = textIn(this.field)
    this.#draft = text === draft.text ? draft : { ...draft, text }
    this.#publish(this.#draft)
  }

  #judge(): Verdict {
    const { field } = this
    const { pipeline, sendsValue } = this.#settings
    // As in a browser, the text that the page came with is never too short.
    const isExempt = !sendsValue && this.#published.text === this.#first.shown
    return judge(this.#published, pipeline, {
      maxLength: lengthLimitOf(field, 'maxlength'),
      minLength: isExempt ? -1 : lengthLimitOf(field, 'minlength'),
      areOnValue: sendsValue,
    })
  }

  #publish(draft: Draft): void {
    this.#published = draft
    this.#verdict = this.#judge()
    const { submitted, problem } = this.#verdict.reading
    const mayBeWrong = (problem || this.#settings.sendsValue) && (!this.isAsWritten || this.isInUse)
    this.control.publish({
      value: submitted,
      plain: this.plain,
      problem: mayBeWrong ? this.#problem() : '',
    })
  }

  #problem(): string {
    const { reading, plain } = this.verdict
    if (!reading.problem)
      return (
        patternProblemOf(this.field, [plain, reading.text]) ||
        this.#settings.spelling.problemOf(plain)
      )
    const { format } = this.pipeline
    const words = { ...fieldWords, ...format?.words }
    const name = reading.problem as keyof typeof fieldWords
    return format?.explain?.(reading) ?? message(words, name, this.field, reading.details)
  }
}
