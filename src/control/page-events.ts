// Leads the events of forms and of the page to the controls that they concern.
import { afterListeners } from '../dom/after-listeners.ts'
import { listenFirst } from '../dom/listen-first.ts'
import { correctEntries } from './entries.ts'
import { controlsOf } from './forms.ts'
import { membersAmong } from './registry.ts'

/** The browser writes the texts after the event, or for a script's call before its next microtask. */
function syncSoon(find: () => Iterable<Element>): void {
  function syncAll(): void {
    for (const member of membersAmong(find())) member.sync()
  }
  queueMicrotask(syncAll)
  setTimeout(syncAll)
}

function onReset(event: Event, form: HTMLFormElement): void {
  afterListeners(event, () => {
    if (event.defaultPrevented) return
    for (const member of membersAmong(controlsOf(form))) member.reset()
  })
  syncSoon(() => controlsOf(form))
}

function route(event: Event): void {
  const { type, target } = event
  if (type === 'pageshow') syncSoon(() => document.querySelectorAll('input,textarea,select'))
  if (!(target instanceof HTMLFormElement)) return
  if (type === 'reset') onReset(event, target)
  if (type === 'formdata') correctEntries(target, (event as FormDataEvent).formData)
}

export const followPage = /* @__PURE__ */ listenFirst(['reset', 'formdata', 'pageshow'], route)
