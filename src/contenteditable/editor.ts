import { createHistory, directionOf, INPUT_TYPES, type Direction } from '../control/history.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { isMousePressed } from '../dom/press.ts'
import { reveal, select, spanInMarkup, spanOf, type Span } from './caret.ts'
import { cleanText, readEdited, readText, shows, spacingOf, writeText } from './content.ts'

interface Snapshot {
  text: string
  span: Span
}

/** Keeps the content flat through every edit. */
export interface Editor {
  text(): string
  setText(text: string): void
  /** Replaces the selection, as a step of its own. */
  insert(text: string, inputType: string, range?: AbstractRange): void
  destroy: Cleanup
}

const withoutSpace = (text: string): string => text.replace(/\s/g, '')

/**
 * Typing and deleting are left to the browser, for the sake of input methods and spelling. Engines
 * differ in the breaks and spaces that they leave, so the result is worked out beforehand from the
 * event, and the nodes are mended if they show anything else.
 */
export function createEditor(
  element: HTMLElement,
  isOn: () => boolean,
  onEnter: () => void,
): Editor {
  const history = createHistory<Snapshot>(element, primeMenu)
  /** The text while the nodes must not be touched: during a composition or a drag. */
  let frozen: Snapshot | undefined
  let expected: { inputType: string; before: Snapshot; after?: Snapshot } | undefined
  /** The state after the latest edit, for one that the browser makes without warning. */
  let last: Snapshot = { text: '', span: [0, 0] }
  let caretAfterTyping = -1

  /** The text that the nodes are known to show, until they change. Reading a long one takes time. */
  let known: string | undefined
  const observer = new MutationObserver(() => (known = undefined))
  observer.observe(element, { childList: true, characterData: true, subtree: true })

  function knownText(): string | undefined {
    if (observer.takeRecords()[0]) known = undefined
    return known
  }

  function remember(shown: string): void {
    observer.takeRecords()
    known = shown
  }

  const text = (): string => frozen?.text ?? knownText() ?? readText(element)

  function snapshot(): Snapshot {
    const now = text()
    return { text: now, span: spanOf(element, now.length) }
  }

  function show({ text: wanted, span }: Snapshot, isNative = false): void {
    frozen = undefined
    const spacing = spacingOf(element)
    const isRight = isNative && shows(element, wanted, spacing)
    if (!isRight) writeText(element, wanted, spacing)
    remember(wanted)
    if (!isNative) reveal(element, span[1])
    if (!isRight) select(element, span)
  }

  function spliced(before: string, inserted: string, range?: AbstractRange): Snapshot {
    const [start, end] = spanOf(element, before.length, range)
    const clean = cleanText(inserted, spacingOf(element).keepsSpaces)
    const caret = start + clean.length
    return { text: before.slice(0, start) + clean + before.slice(end), span: [caret, caret] }
  }

  const tell = (inputType: string): boolean =>
    element.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }))

  function insert(inserted: string, inputType: string, range?: AbstractRange): void {
    const before = snapshot()
    history.record(before, false)
    expected = undefined
    show(spliced(before.text, inserted, range))
    tell(inputType)
  }

  function travel(direction: Direction, current: Snapshot): boolean {
    const step = history.step(direction, current)
    show(step ?? current)
    last = step ?? current
    return !!step
  }

  function primeMenu(): void {
    if (frozen) return
    const current = (frozen = snapshot())
    const isBackward = getSelection()!.direction === 'backward'
    for (let edits = 2; edits--;) {
      select(element, [current.span[0], current.span[0]])
      document.execCommand('insertText', false, '.')
    }
    document.execCommand('undo')
    show(current)
    if (isBackward) select(element, [current.span[1], current.span[0]])
  }

  function onHistory(event: KeyboardEvent | InputEvent): boolean {
    const direction = !frozen && directionOf(event)
    if (!direction) return false
    event.preventDefault()
    // Chromium has one history for the whole page, and may ask from another field.
    element.focus()
    if (travel(direction, snapshot())) tell(INPUT_TYPES[direction])
    return true
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.defaultPrevented) onHistory(event)
  }

  function onPaste(event: ClipboardEvent): void {
    if (event.defaultPrevented) return
    event.preventDefault()
    const pasted = event.clipboardData?.getData('text/plain')
    if (pasted) insert(pasted, 'insertFromPaste')
  }

  function onBeforeInput(event: InputEvent): void {
    const { inputType, cancelable } = event
    if (event.defaultPrevented || onHistory(event)) return
    const [range] = event.getTargetRanges?.() ?? []
    const isEnter = /^insert(Paragraph|LineBreak)$/.test(inputType)
    const data = isEnter ? '\n' : (event.data ?? event.dataTransfer?.getData('text/plain') ?? '')
    const isNative =
      !isEnter && /^(delete|insert(\w*Text|FromComposition|Transpose|FromYank)$)/.test(inputType)
    if (!isNative && cancelable) {
      event.preventDefault()
      if (isEnter) onEnter()
      else if (data && inputType.startsWith('insertFrom')) insert(data, inputType, range)
      return
    }
    const before = snapshot()
    const isKnown =
      (range || !inputType.startsWith('delete')) &&
      (frozen || known !== undefined || shows(element, before.text, spacingOf(element)))
    expected = { inputType, before, after: isKnown ? spliced(before.text, data, range) : undefined }
  }

  /** The forecast stands unless the browser did something else to the words themselves. */
  function outcomeOf(forecast: Snapshot | undefined): Snapshot {
    const seen = readEdited(element, spacingOf(element))
    if (forecast && withoutSpace(forecast.text) === withoutSpace(seen)) return forecast
    return { text: seen, span: spanOf(element, seen.length) }
  }

  function onInput(event: InputEvent): void {
    const direction = directionOf(event)
    if (direction && event.isTrusted && !travel(direction, last)) {
      return event.stopImmediatePropagation()
    }
    if (direction) return
    const { before = last, after } = expected?.inputType === event.inputType ? expected : {}
    const isOwn = !expected && !event.isTrusted
    expected = undefined
    const isFrozen = event.isComposing || event.inputType === 'deleteByDrag'
    const isAsForeseen = after && shows(element, after.text, spacingOf(element))
    if (isAsForeseen) last = after
    else last = isOwn ? snapshot() : outcomeOf(after)

    if (!isOwn && !frozen && last.text !== before.text) {
      const isTyping = event.inputType === 'insertText' && /^\S+$/.test(event.data ?? '')
      if (before.span[0] !== caretAfterTyping) history.endRun()
      history.record(before, isTyping)
      caretAfterTyping = last.span[0]
    }
    frozen = isFrozen ? last : undefined
    if (isAsForeseen) remember(last.text)
    else if (!isFrozen && !(isOwn && known !== undefined)) show(last, true)
  }

  /** The author's markup is left as it is until someone comes to edit it. */
  function flatten(): void {
    if (frozen || knownText() !== undefined) return
    const now = text()
    const isFlat = shows(element, now, spacingOf(element))
    last = { text: now, span: (isFlat ? spanOf : spanInMarkup)(element, now.length) }
    show(last, true)
  }

  /** Flattening moves the lines, so under a press it waits until the caret has its place. */
  function onFocus(): void {
    if (!isMousePressed()) flatten()
  }

  const thaw = (): void => frozen && show(frozen, true)

  const when =
    <E extends Event>(listener: (event: E) => unknown) =>
    (event: E) =>
      isOn() && listener(event)

  return {
    text,
    insert,
    setText(wanted) {
      const spacing = spacingOf(element)
      const clean = cleanText(wanted, spacing.keepsSpaces)
      if (clean === text()) return
      frozen = undefined
      history.clear()
      writeText(element, clean, spacing)
      remember(clean)
      last = { text: clean, span: [clean.length, clean.length] }
      select(element, last.span)
    },
    destroy: all(
      listen(element, 'keydown', when(onKeyDown)),
      listen(element, 'beforeinput', (event) =>
        isOn() ? onBeforeInput(event) : event.preventDefault(),
      ),
      listen(element, 'input', when(onInput), true),
      listen(element, 'paste', when(onPaste)),
      listen(element, 'focus', when(onFocus)),
      ...(['click', 'keydown', 'paste'] as const).map((type) =>
        listen(element, type, when(flatten), true),
      ),
      ...(['compositionend', 'dragend', 'blur'] as const).map((type) =>
        listen(element, type, thaw, true),
      ),
      history.clear,
      () => {
        observer.disconnect()
        known = undefined
      },
    ),
  }
}
