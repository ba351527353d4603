import { FRAME } from '../../control/note.ts'
import { writeText } from '../../control/text-box.ts'
import { announce } from '../../dom/announce.ts'
import { create, isFocused, setAttribute, uniqueId } from '../../dom/elements.ts'
import type { Values } from '../../dom/languages.ts'
import { all, emit, listen } from '../../dom/listen.ts'
import { choiceWords, message } from '../../dom/messages.ts'
import { isMousePressed, onRelease } from '../../dom/press.ts'
import { createSuggestions } from '../list/suggestions.ts'
import { watchParents } from '../parents.ts'
import type { Rules } from '../rules.ts'
import { BOX } from '../select/copy.ts'
import { addOption, removeAddedOptions } from '../select/options.ts'
import { createStandIn } from '../select/stand-in.ts'
import type { Chooser, Suggestion } from '../source.ts'
import { handleChipKeys } from './chip-keys.ts'
import { createChips } from './chips.ts'
import { readSeveral } from './several.ts'

/** A screen reader says these whenever the box gets the focus. */
const LABELS_IN_SUMMARY = 10

/** Puts chips and a search box in a multiple select's place. */
export function forMultiple(select: HTMLSelectElement, readRules: () => Rules): Chooser {
  const input = create('input', { type: 'text', class: 'graft-chip-search', size: '1' })
  const chips = createChips(input, (id) => change(idsWithout(id)))
  const row = create('span', { class: 'graft-chip-row' }, chips.list, input)
  // Without an id, a morph would make it into the page's next element.
  const box = create('span', { id: uniqueId(), [FRAME]: '' }, row)
  const view = { input, box, follow, onAssignment, onOptions, configure, reset }
  const { control, work, own, rules, edit, tell, start } = createStandIn(select, readRules, view)
  const several = readSeveral(select)
  let chosen = new Map<string, Suggestion>()
  let isFollowDue = false
  /** Whether the text is to be taken as soon as its answer is there. */
  let isCommitted = false

  const say = (name: keyof typeof choiceWords, values: Values): string =>
    message(choiceWords, name, input, values)
  const limitText = (): string => say('choiceLimit', { limit: rules().maxChoices })
  const limitNotice = (): string => (chosen.size >= rules().maxChoices ? limitText() : '')
  const idsWithout = (id: string): string[] => [...chosen.keys()].filter((other) => other !== id)
  const text = (): string => input.value.trim()

  function problem(): string {
    if (text()) return limitNotice() || list.problem()
    if (chosen.size > rules().maxChoices) return limitText()
    // To the browser, a selected placeholder meets `required`.
    const isMissing = select.required && !chosen.size && !select.validity.valueMissing
    return isMissing ? list.problem() : ''
  }

  const publish = (): void => control.publish({ value: '', problem: problem() })

  function follow(): void {
    isFollowDue = false
    chosen = several.chosen()
    const ids = JSON.stringify([...chosen.keys()])
    if (ids !== box.getAttribute(BOX)) parents.note()
    setAttribute(box, BOX, ids)
    chips.show(chosen, nameOf, select.disabled)
    const labels = [...chosen.values()].slice(0, LABELS_IN_SUMMARY + 1).map(nameOf)
    if (labels.length > LABELS_IN_SUMMARY) labels[LABELS_IN_SUMMARY] = '…'
    const summary = labels.length ? say('choiceSummary', { labels: labels.join(', ') }) : null
    setAttribute(input, 'aria-description', summary)
    setAttribute(box, 'aria-disabled', select.matches(':disabled') ? 'true' : null)
    if (list.isOpen()) list.show()
    publish()
  }

  const nameOf = ({ label, group }: Suggestion): string =>
    group && several.hasNamesakes(label) ? `${label} (${group})` : label

  /** A script sets the options one by one, and the chips are drawn once for all of them. */
  function onAssignment(): void {
    if (!isFollowDue) queueMicrotask(() => isFollowDue && follow())
    isFollowDue = true
  }

  /** The one way in which the person changes the select. */
  function change(ids: string[], added?: Suggestion): void {
    const kept = new Set(ids)
    const removed = [...chosen.values()].filter(({ id }) => !kept.has(id)).map(nameOf)
    several.select(ids)
    follow()
    const news = added
      ? `${say('choiceAdded', { label: nameOf(added) })} ${limitNotice()}`
      : say('choiceRemoved', { label: removed.join(', ') })
    announce(news.trim(), input)
    const choices = [...chosen.values()].map(({ id, label }) => ({ id, label }))
    const detail = { id: added?.id ?? null, label: added?.label ?? null, choices }
    tell()
    emit(input, 'graft:autocomplete-change', detail)
  }

  function makeRoomFor(choice: Suggestion): void {
    if (!rules().source) return
    edit(() => addOption(select, choice))
    several.forget()
  }

  function take(choice: Suggestion): void {
    const isNew = !chosen.has(choice.id)
    if (isNew && limitNotice()) return announce(limitNotice(), input)
    // With no text, the list stays open for the next choice.
    if (text()) endSearch()
    if (!isNew) return
    makeRoomFor(choice)
    change([...chosen.keys(), choice.id], choice)
    requestAnimationFrame(() => {
      for (const scroller of [row, chips.list]) scroller.scrollTop = scroller.scrollHeight
    })
  }

  function pick(choice: Suggestion, isLeaving?: boolean): void {
    // Someone who has only looked through the list takes nothing by leaving it.
    if (isLeaving && !text()) return
    const isRemoval = chosen.has(choice.id) && !text()
    if (isRemoval) change(idsWithout(choice.id))
    else take(choice)
  }

  function endSearch(): void {
    writeText(input, '')
    isCommitted = false
    work.finishText()
    list.ask()
    list.close()
    publish()
  }

  function commit(enter?: KeyboardEvent): void {
    if (text()) enter?.preventDefault()
    else endSearch()
    if (!enter) list.close()
    if (text() && isMousePressed()) keepSizeUntilRelease(row)
    isCommitted = true
    if (list.search()?.status === 'loading') list.search()!.askNext()
    else finish()
  }

  /** Takes the record that the text names, or else shows the problem. */
  function finish(): void {
    const choice = list.match(input.value)
    if (list.search()?.status === 'loading') return
    isCommitted = false
    if (choice) take(choice)
    publish()
    // An open list would cover the message, and is the better help.
    if (!list.isOpen()) control.showProblem(problem())
  }

  function onAnswer(): void {
    if (isCommitted || !isFocused(input)) finish()
    else publish()
  }

  function onInput(): void {
    isCommitted = false
    list.ask(text(), rules().debounce)
    if (isFocused(input)) list.show()
    publish()
  }

  function onOptions(): void {
    several.forget()
    if (!rules().source) list.refresh()
  }

  function configure(changed: ReadonlySet<string>): void {
    if (changed.has('lang')) chips.clear()
    if (changed.has('data-autocomplete')) list.refresh()
    follow()
  }

  /** The core has the chips follow once the browser has reset the select. */
  function reset(): void {
    edit(() => removeAddedOptions(select))
    several.forget()
    control.hideProblem()
    endSearch()
    chips.clear()
    parents.note()
  }

  function emptyForParent(): void {
    const locked = [...chosen.values()].filter(({ isDisabled }) => isDisabled)
    if (locked.length < chosen.size) change(locked.map(({ id }) => id))
  }

  /** A finger on a chip's button must not bring up the keyboard. */
  function onBoxClick(event: MouseEvent): void {
    if (event.target === input) return
    // A label around the select would take the click for its own.
    event.preventDefault()
    const isOnButton = event.target instanceof HTMLButtonElement
    const isPointer = event.detail > 0 && (event as PointerEvent).pointerType !== 'touch'
    if (isPointer || !isOnButton) input.focus({ preventScroll: isOnButton })
    if (!isOnButton) input.click()
  }

  const marks = { isChosen: (id: string) => chosen.has(id), limitNotice }
  const host = { rules, own, marks, firstQuery: text, pick, commit, onAnswer }
  const list = createSuggestions(input, host)
  const parents = watchParents(input, rules, emptyForParent)
  const stopHearing = listen(input, 'input', onInput, true)

  return {
    choices() {
      if (isFollowDue) follow()
      return [...chosen.values()]
    },
    set(choices) {
      choices.forEach(makeRoomFor)
      several.forget()
      several.select(choices.map(({ id }) => id))
      follow()
    },
    destroy: all(
      start(),
      stopHearing,
      listen(input, 'invalid', () => isFocused(input) || control.showProblem()),
      listen(box, 'mousedown', (event) => event.target === input || event.preventDefault()),
      listen(box, 'click', onBoxClick),
      handleChipKeys(input, chips.list),
      parents.destroy,
      list.destroy,
      () => {
        isFollowDue = false
        control.destroy()
        box.remove()
      },
    ),
  }
}

/** A blur comes with a press. A new line of chips would move a button away from under it. */
function keepSizeUntilRelease(row: HTMLElement): void {
  Object.assign(row.style, { height: `${row.offsetHeight}px`, width: `${row.offsetWidth}px` })
  onRelease(() => (row.style.cssText = ''))
}
