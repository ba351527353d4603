// Opens a page of the site as a modal link. Behaviours meet only in the DOM, so it is a real link that is clicked.
import { controlsOf } from '../../control/forms.ts'
import { transient } from '../../dom/additions.ts'
import { create } from '../../dom/elements.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { localeOf } from '../../dom/messages.ts'

/** The loader holds a click for three seconds at most. */
const OPENING_MS = 4000

const textsIn = (form: HTMLFormElement): string[] =>
  controlsOf(form)
    .filter(({ type, value }) => /^(text|search|email|url|tel)$/.test(type) && value.trim())
    .map(({ value }) => value.trim())

function nextDialog(): Promise<HTMLDialogElement> {
  let stop: Cleanup
  let timer: ReturnType<typeof setTimeout>
  return new Promise<HTMLDialogElement>((resolve, reject) => {
    stop = listen(document, 'graft:modal-open', ({ target }) =>
      resolve((target as Element).closest('dialog')!),
    )
    timer = setTimeout(
      reject,
      OPENING_MS,
      new Error('A URL in data-create needs the modal behaviour.'),
    )
  }).finally(() => {
    stop()
    clearTimeout(timer)
  })
}

/** Resolves when the modal has closed: to the texts of the form that was saved, or else to nothing. */
export async function openSiteForm(url: URL, control: Element): Promise<string[] | undefined> {
  // Where nothing takes the click, a new tab opens, and the form here is not lost.
  const attributes = { href: url.href, 'data-modal-link': '', target: '_blank', hidden: '' }
  const link = transient(create('a', { ...attributes, lang: localeOf(control) }))
  document.body.append(link)
  try {
    // By then it has its behaviour.
    await new Promise((resolve) => setTimeout(resolve))
    const opening = nextDialog()
    link.click()
    const dialog = await opening
    let sentTexts: string[] | undefined
    function noteSaved(event: Event): void {
      // The form behind keeps what was typed.
      event.preventDefault()
      sentTexts = textsIn(event.target as HTMLFormElement)
    }
    // An answer that says neither may have made the record too.
    const stop = all(
      listen(dialog, 'graft:modal-success', noteSaved),
      listen(dialog, 'graft:modal-answer', noteSaved),
    )
    await new Promise((resolve) => dialog.addEventListener('close', resolve))
    stop()
    return sentTexts
  } finally {
    link.remove()
  }
}
