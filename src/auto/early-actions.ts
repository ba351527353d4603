// Holds a click or a submit that comes before the behaviour which it is meant for.
import { requestSubmit } from '../control/forms.ts'
import { confirmWords } from '../dom/words.ts'
import { hasQuestion, hold, TEXT_CONTROLS, withoutQuestion } from '../modal/question.ts'
import { CONFIRM, matches } from './needs.ts'
import { supply, waiting, type Entry } from './watch.ts'

/** After this long, the action goes on as it would with script off. */
const PATIENCE_MS = 3000

/** Of several actions that were held, the person means the last. */
let latest: Event | undefined
/** The target of the action that is being replayed right now. */
let replayed: EventTarget | null = null

/** `askers` are the elements whose question is due, the nearest first. */
async function holdFor(
  event: Event,
  due: Entry[],
  askers: (EventTarget | null)[],
  replay: () => void,
): Promise<void> {
  const { target } = event
  if (!due.length || target === replayed) return
  hold(event)
  latest = event
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))
  await Promise.race([Promise.all(due.map(supply)), patience])
  if (latest !== event) return

  const unguarded = due.filter((entry) => entry.claim === CONFIRM && waiting.has(entry))
  const asking = (askers as Element[]).filter(
    (asker) => unguarded.some(({ element }) => element === asker) && hasQuestion(asker),
  )
  const question = asking[0]?.getAttribute('data-confirm')!.trim()
  if (asking[0] && !confirm(question || confirmWords.confirmQuestion)) return
  replayed = target
  withoutQuestion(
    asking.flatMap((asker) => [asker, (asker as HTMLButtonElement).form]),
    replay,
  )
  replayed = null
}

function onClick(event: MouseEvent): void {
  const path = event.composedPath()
  const target = path[0] as Element
  if (event.button > 1 || target.closest?.(TEXT_CONTROLS)) return
  const isForClick = ({ element, claim }: Entry): boolean =>
    claim === CONFIRM
      ? !matches(element, 'form') && hasQuestion(element)
      : claim[2] === 'link' && !event.button
  const due = [...waiting].filter((entry) => path.includes(entry.element) && isForClick(entry))
  const askers = due.map(({ element }) => element)
  holdFor(event, due, askers, () => target.dispatchEvent(new MouseEvent(event.type, event)))
}

function onSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement
  const { submitter } = event
  const due = [...waiting].filter(
    ({ element }) => form.contains(element) || (element as HTMLInputElement).form === form,
  )
  holdFor(event, due, [submitter, form], () =>
    requestSubmit(form, submitter?.isConnected ? submitter : null),
  )
}

export function holdEarlyActions(): void {
  addEventListener('click', onClick, true)
  addEventListener('auxclick', onClick, true)
  addEventListener('submit', onSubmit, true)
  // Going to a control is a new need for a part that has failed.
  addEventListener('focusin', ({ target }) => {
    for (const entry of waiting) if (entry.element === target) supply(entry)
  })
}
