// Leads the events of forms and of the page to the controls that they concern.
import { afterListeners } from '../dom/after-listeners.ts'
import { listenFirst } from '../dom/listen-first.ts'
import type { Cleanup } from '../dom/listen.ts'
import { isMousePressed } from '../dom/press.ts'
import { soon } from '../dom/soon.ts'
import { correctEntries } from './entries.ts'
import { controlsOf } from './forms.ts'
import { membersAmong } from './registry.ts'
import { syncAll, watchTree } from './tree-watch.ts'

function onReset(event: Event, form: HTMLFormElement): void {
  afterListeners(event, () => {
    if (event.defaultPrevented) return
    for (const member of membersAmong(controlsOf(form))) member.reset()
  })
  // The browser writes the texts after the event, or for a script's call before its next microtask.
  soon(() => {
    for (const member of membersAmong(controlsOf(form))) member.sync()
  })
}

function route(event: Event): void {
  const { type, target } = event
  if (type === 'pageshow') soon(syncAll)
  if (!(target instanceof HTMLFormElement)) return
  if (type === 'reset') onReset(event, target)
  if (type === 'formdata') correctEntries(target, (event as FormDataEvent).formData)
}

function watchBelow(root: Node): Cleanup | undefined {
  // The watch has to start before the press that will bring the first note.
  isMousePressed()
  const isWhole = root instanceof ShadowRoot || !root.ownerDocument
  return isWhole ? watchTree(root as Document | ShadowRoot) : undefined
}

/** Has the page's events and changes reach the control of an element. */
export const followPage = /* @__PURE__ */ listenFirst(
  ['reset', 'formdata', 'pageshow'],
  route,
  watchBelow,
)
