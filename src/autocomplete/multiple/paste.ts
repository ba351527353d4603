// A list that is pasted into a multiple select: each label is taken, and what matches nothing stays in the box.
import { selectionOf, writeText } from '../../control/text-box.ts'
import { listen, type Cleanup } from '../../dom/listen.ts'
import { foldFor, type Fold } from '../list/labels.ts'
import type { Suggestions } from '../list/suggestions.ts'
import type { StandIn } from '../select/stand-in.ts'
import type { Suggestion } from '../source.ts'
import type { Choices } from './choices.ts'
import { isList, itemsOf, type Item } from './pasted-list.ts'

interface Pasting {
  input: HTMLInputElement
  standIn: StandIn
  list: Suggestions
  choices: Choices
  /** The box has the whole list, which is being looked up. */
  onStart(): void
  /** The box has what is left of it. */
  onEnd(): void
}

export interface ListPaste {
  /** Takes a text as if it had been pasted. */
  take(list: string): void
  isPending(): boolean
  /** Gives up a list that is being looked up, since its text or its parent has changed. */
  cancel(): void
  destroy: Cleanup
}

export function handleListPaste({
  input,
  standIn,
  list,
  choices,
  onStart,
  onEnd,
}: Pasting): ListPaste {
  const { own, rules } = standIn
  let current: object | undefined

  async function recordOf({ text, named, search }: Item): Promise<Suggestion | undefined> {
    if (named[0]) return named[1] || named[0].isDisabled ? undefined : named[0]
    // A form of the site's takes one record at a time.
    const mayCreate = search && typeof rules().create !== 'string' && list.mayCreate(search)
    return mayCreate ? list.create(text) : undefined
  }

  async function takeAll(pasted: string): Promise<void> {
    const paste = (current = {})
    const { source = own.source, limit, maxChoices, create } = rules()
    const foldOf = (text: string): Fold => foldFor(text, own.fold, !!create)
    const found = new Map<string, Suggestion>()
    const seen = new Set<string>()
    const left: string[] = []
    for await (const item of itemsOf(pasted, { source, limit, foldOf })) {
      if (current !== paste) return
      const key = item.named[0]?.label ?? item.text.normalize().toLowerCase()
      if (seen.has(key) || (!item.named[1] && choices.shown().has(item.named[0]?.id as string)))
        continue
      seen.add(key)
      const record = choices.shown().size + found.size < maxChoices && (await recordOf(item))
      if (record) found.set(record.id, record)
      else left.push(item.text)
    }
    if (current !== paste) return
    current = undefined
    writeText(input, left.join(', '))
    if (found.size) choices.add([...found.values()])
    onEnd()
  }

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? ''
    if (event.defaultPrevented || !isList(pasted)) return
    event.preventDefault()
    const [start, end] = selectionOf(input)
    take([input.value.slice(0, start), pasted, input.value.slice(end)].join('\n'))
  }

  function take(whole: string): void {
    writeText(input, whole.trim().replace(/\s*[\t-\r]\s*/g, ', '))
    takeAll(whole)
    onStart()
  }

  const cancel = (): void => void (current = undefined)
  const stop = listen(input, 'paste', onPaste)
  return {
    take,
    isPending: () => !!current,
    cancel,
    destroy() {
      cancel()
      stop()
    },
  }
}
