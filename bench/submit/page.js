const BUTTONS = 5000
const SUBMITS = 2000

/** With `isAsked`, the person has been to one of the buttons, so the loader has fetched its part. */
export async function setUp(script, isAsked) {
  document.body.innerHTML = `<form><input name="price" value="1" data-transform="money"><button>Save</button></form>
    <div hidden>${'<button data-confirm>Delete</button>'.repeat(BUTTONS)}</div>`
  document.head.append(Object.assign(document.createElement('script'), script))
  const until = async (selector) => {
    while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve))
  }
  await until('[data-graft-format]')
  if (!isAsked) return
  document.querySelector('[data-confirm]').click()
  await until('dialog[open]')
  document.querySelector('dialog').close()
}

export function run() {
  const [form] = document.forms
  let sent = 0
  form.onsubmit = (event) => {
    event.preventDefault()
    sent++
  }
  const start = performance.now()
  for (let count = 0; count < SUBMITS; count++) form.lastElementChild.click()
  if (sent !== SUBMITS) throw new Error(`${sent} submits, where ${SUBMITS} were due`)
  return { 'click and submit': ((performance.now() - start) / SUBMITS) * 1000 }
}
