import { controlsOf } from '../control/forms.ts'
import {
  contentsOf,
  hasDirtyEditor,
  SERVER_ERRORS,
  watchEdits,
  wereEditedEarly,
} from '../dom/edits.ts'
import { NO_FORM } from '../dom/elements.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { demandElement, flagOption } from '../dom/options.ts'
import { attachOnce, sharedByElement } from '../dom/shared-state.ts'
import { soon } from '../dom/timing.ts'
import { watchSending } from './sending.ts'
import { pageGuardWords } from './words.ts'

type Traversal = Event & {
  navigationType?: string
  destination?: { url: string; sameDocument: boolean }
}

const guards = /* @__PURE__ */ sharedByElement<Cleanup>('pageGuards')
/** One answer serves all the forms of a page. */
const asked = new WeakSet<Event>()

const withoutHash = (url: string): string => url.replace(/#(?![/!]).*/, '')

/** Asks before the person leaves the page with edits in this form that were not sent. */
export function pageGuard(form: HTMLFormElement): Cleanup {
  demandElement('page-guard', form)
  return attachOnce(guards(), form, () => guard(form))
}

function guard(form: HTMLFormElement): Cleanup {
  const isOn = (): boolean =>
    !form.hasAttribute('data-graft-guard') || flagOption('page-guard', form, 'data-graft-guard')
  isOn()
  // A select's box is in no form, and may hold a text that has not become a choice.
  const read = (): string =>
    contentsOf(form, [
      ...controlsOf(form).filter(({ type }) => type !== 'hidden'),
      ...form.querySelectorAll(`input[form=${NO_FORM}]`),
    ])
  const isOwn = ({ target }: Event): boolean =>
    form.contains(target as Node) || (target as HTMLInputElement).form === form
  const edits = watchEdits(form.getRootNode(), read, isOwn)
  const sending = watchSending(form, read)
  let hasEarlierEdits = !!form.querySelector(SERVER_ERRORS) || wereEditedEarly(controlsOf(form))
  let stopAsking: Cleanup | undefined

  function wouldLoseEdits(): boolean {
    if (!isOn() || !form.isConnected) return false
    const sent = sending.lastSent()
    if (sent !== undefined) return sent !== read()
    return hasEarlierEdits || edits.hasEdits() || hasDirtyEditor(form)
  }

  function onUnload(event: Event): void {
    if (wouldLoseEdits()) event.preventDefault()
  }

  /** The page stays loaded, so the browser would not ask. */
  function ask(event: Event): void {
    if (event.defaultPrevented || asked.has(event) || !wouldLoseEdits()) return
    asked.add(event)
    if (!confirm(message(pageGuardWords, 'guardLeave', form))) return event.preventDefault()
    // The visit may turn into a full load.
    restart()
  }

  function onNavigate(event: Traversal): void {
    const { navigationType, destination, cancelable } = event
    const isOtherView =
      destination?.sameDocument && withoutHash(destination.url) !== withoutHash(location.href)
    if (navigationType === 'traverse' && cancelable && isOtherView) ask(event)
  }

  function restart(): void {
    hasEarlierEdits = false
    edits.restart()
    sending.forget()
  }

  /** Only from the first use, since this listener keeps a page out of Firefox's back/forward cache. */
  function startAsking(): void {
    stopAsking ??= listen(window, 'beforeunload', onUnload)
  }

  if (hasEarlierEdits) startAsking()
  const { navigation } = globalThis as { navigation?: EventTarget }
  const root = form.getRootNode()
  return all(
    edits.destroy,
    sending.destroy,
    ...(['focusin', 'input'] as const).map((type) => listen(root, type, startAsking, true)),
    listen(form, 'reset', (event) => soon(() => event.defaultPrevented || restart())),
    listen(document, 'turbo:before-visit' as 'click', ask),
    navigation && listen(navigation, 'navigate' as 'click', onNavigate),
    () => stopAsking?.(),
  )
}
