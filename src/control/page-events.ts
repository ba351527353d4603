// Leads the events of forms and of the page to the controls that they concern.
import { afterListeners } from '../dom/after-listeners.ts'
import { listenFirst } from '../dom/listen-first.ts'
import { all, type Cleanup } from '../dom/listen.ts'
import { correctEntries } from './entries.ts'
import { controlsOf } from './forms.ts'
import { membersAmong } from './registry.ts'
import { syncAll, watchTree } from './tree-watch.ts'

/** The browser writes the texts after the event, or for a script's call before its next microtask. */
function soon(action: () => void): void {
  queueMicrotask(action)
  setTimeout(action)
}

function onReset(event: Event, form: HTMLFormElement): void {
  afterListeners(event, () => {
    if (event.defaultPrevented) return
    for (const member of membersAmong(controlsOf(form))) member.reset()
  })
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

const listenToPage = /* @__PURE__ */ listenFirst(['reset', 'formdata', 'pageshow'], route)

/** Has the page's events and changes reach the control of an element. */
export function followPage(element: Element): Cleanup {
  const root = element.getRootNode()
  return all(
    listenToPage(element),
    watchTree(element.ownerDocument),
    root instanceof ShadowRoot ? watchTree(root) : undefined,
  )
}
