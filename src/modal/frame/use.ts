// What the person does in a framed page, whose events do not reach the modal.
import { navigationEntry } from '../../build/start-up.ts'
import { afterListeners } from '../../dom/after-listeners.ts'
import { contentsOf, hasDirtyEditor, SERVER_ERRORS, watchEdits } from '../../dom/edits.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import type { ModalCloseReason } from '../dialog/events.ts'
import { floatingPartOf } from '../dialog/floating.ts'
import type { LinkSettings } from '../link/settings.ts'

interface Host {
  settings: LinkSettings
  /** Whether the page answers a post. */
  isAnswer: boolean
  /** `isLeaving` says that the browser sends the form, and not a script. */
  onPost(isLeaving: boolean): void
  close(reason: ModalCloseReason): void
}

export interface Use {
  wouldLoseEdits(): boolean
  destroy: Cleanup
}

const FIELDS = 'input,select,textarea'
const FIRST_STOPS = ['[aria-invalid=true]', '[autofocus]', `form[method=post i] :is(${FIELDS})`]

const timingOf = (page: Document): PerformanceNavigationTiming | undefined =>
  navigationEntry(page.defaultView!.performance)

/** A filled form that answers a post with no redirect has most likely been refused. */
function mayHoldSentText(page: Document): boolean {
  const fields = page.querySelectorAll<HTMLInputElement>('form[method=post i] :read-write')
  return !timingOf(page)?.redirectCount && [...fields].some(({ value }) => value)
}

function focusField(page: Document): void {
  if (page.activeElement !== page.body) return
  for (const field of FIRST_STOPS.flatMap((stop) => [
    ...page.querySelectorAll<HTMLElement>(stop),
  ])) {
    field.focus({ preventScroll: true })
    if (page.activeElement === field) return
  }
}

/** The page's own scripts choose a field first, since some choose only while none has the focus. */
export function focusPage(frame: HTMLIFrameElement, page: Document): void {
  const view = page.defaultView!
  const chosen = page.activeElement as HTMLElement | null
  // This takes the focus from what the page has chosen.
  frame.focus({ preventScroll: true })
  chosen?.focus({ preventScroll: true })
  frame.closest('dialog')!.scrollTop = 0
  // Ready handlers, such as jQuery's, may run in a timer of their own.
  const focusSoon = (): number =>
    view.setTimeout(() => frame.ownerDocument.activeElement === frame && focusField(page))
  if (page.readyState === 'complete' || timingOf(page)?.domContentLoadedEventStart) focusSoon()
  else view.addEventListener('DOMContentLoaded', focusSoon)
}

function watchEscape(page: Document, close: Host['close']): Cleanup {
  const layers = (): Element[] => [
    ...page.querySelectorAll('[aria-expanded=true]'),
    ...[...page.body.children].filter(floatingPartOf),
  ]
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.repeat) return
    if (page.querySelector(':is(dialog:modal,:popover-open:not([popover=manual]),select:open)'))
      return
    const before = layers()
    afterListeners(event, () => {
      const after = layers()
      if (!event.defaultPrevented && before.every((layer) => after.includes(layer))) close('escape')
    })
  }
  return listen(page.defaultView!, 'keydown', onKeyDown, true)
}

export function watchUse(page: Document, { settings, isAnswer, onPost, close }: Host): Use {
  const view = page.defaultView!
  const read = (): string =>
    contentsOf(page, page.querySelectorAll(`:is(${FIELDS}):not([type=hidden])`))
  const isRefused =
    !!page.querySelector([SERVER_ERRORS, settings.refused ?? []].flat().join()) ||
    (isAnswer && mayHoldSentText(page))
  const edits = watchEdits(view, read)

  function wouldLoseEdits(): boolean {
    const isGuarded =
      settings.isGuarded ||
      page.querySelector('form[data-modal-guard]:not([data-modal-guard=false])')
    return !!isGuarded && (isRefused || hasDirtyEditor(page) || edits.hasEdits())
  }

  const isPost = (form: EventTarget | null, button?: Element | null): boolean =>
    /^post$/i.test(
      button?.getAttribute('formmethod') ?? (form as Element).getAttribute('method') ?? '',
    )

  function onSubmit(event: SubmitEvent): void {
    const isElsewhere = /^(?!_self$)./.test((event.target as Element).getAttribute('target') ?? '')
    if (!isPost(event.target, event.submitter)) return
    // A script that takes the form over may also stop the event.
    onPost(false)
    afterListeners(event, () => onPost(!event.defaultPrevented && !isElsewhere))
  }

  function onClick(event: MouseEvent): void {
    const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[href]')
    if (link?.href === 'about:blank' && !link.closest('dialog')) {
      event.preventDefault()
      close('link')
    }
    // Most sites refuse to be framed.
    else if (/^https?:/.test(link?.href ?? '') && link!.origin !== location.origin)
      link!.target ||= '_blank'
  }

  // `form.submit()` sends no event, and is how many pages delete.
  const { prototype } = (view as Window & typeof globalThis).HTMLFormElement
  const { submit } = prototype
  prototype.submit = function () {
    if (isPost(this)) onPost(true)
    submit.call(this)
  }

  return {
    wouldLoseEdits,
    destroy: all(
      edits.destroy,
      listen(view, 'submit', onSubmit, true),
      listen(view, 'click', onClick, true),
      watchEscape(page, close),
    ),
  }
}
