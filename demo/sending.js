// Posts a form example, and shows what the server says that it got.
const SENT_FORMS = 'form[action^="/demo/echo"]'

/** @param {Element} form @param {string} title @param {string[]} lines */
function show(form, title = '', lines = []) {
  const parts = [title, ...lines].map((text, index) =>
    Object.assign(document.createElement(index ? 'samp' : 'b'), { textContent: text }),
  )
  form.querySelector('.posted')?.replaceChildren(...(title ? parts : []))
}

document.addEventListener('submit', async (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target)
  if (!form.matches(SENT_FORMS) || event.defaultPrevented) return
  event.preventDefault()
  const body = new URLSearchParams(/** @type {never} */ (new FormData(form)))
  const headers = { Accept: 'application/json' }
  const response = await fetch(form.action, { method: 'POST', body, headers }).catch(() => {})
  if (!response?.ok) return show(form, 'The server did not answer.')
  show(form, 'The server got', await response.json())
  form.dispatchEvent(new Event('posted'))
})

// What was posted must not pass for what the form holds now.
for (const type of ['input', 'reset']) {
  document.addEventListener(
    type,
    ({ target }) => {
      const form = /** @type {Element} */ (target).closest(SENT_FORMS)
      if (form) show(form)
    },
    true,
  )
}
