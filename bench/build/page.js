// The six loads, as they run in the page.
import { LIBRARIES } from './libraries.js'

const FORMS = [
  (name) => [`.${name}`, 'span', `class="${name}"`],
  (name) => [`[data-${name}]`, 'span', `data-${name}`],
  (name) => [`a.${name}`, 'a', `class="${name}"`],
  (name) => [`#host .${name}`, 'span', `class="${name}"`],
]

const host = Object.assign(document.createElement('div'), { id: 'host', hidden: true })
let behaviours, library
let calls = 0

export async function setUp(name, registrations) {
  document.body.append(host)
  library = LIBRARIES[name]
  behaviours = Array.from({ length: registrations }, (_, index) => FORMS[index % 4](`b${index}`))
  await library.register(
    behaviours.map(([selector]) => selector),
    () => void calls++,
  )
}

/** Ten elements, one of which matches if `hasMatch`. */
function row(number, hasMatch) {
  const index = number % behaviours.length
  const [, tag, attribute] = behaviours[index]
  const subject = hasMatch ? `${attribute} ${library.mark?.(index) ?? ''}` : 'class="plain"'
  return `<div class="row"><div class="cell name"><b>Row</b> <i>${number}</i></div>
    <div class="cell"><a href="/rows/${number}">Open</a> <span class="note">Note</span></div>
    <div class="cell"><${tag} ${subject}>Go</${tag}> <button type="button">More</button></div></div>`
}

function table(count, hasMatch) {
  const element = document.createElement('div')
  element.innerHTML = Array.from({ length: count }, (_, number) => row(number, hasMatch)).join('')
  return element
}

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = resolve
    port2.postMessage(0)
  })

/** From the first change until the library has nothing left to do. */
async function time(expectedCalls, change) {
  await nextTask()
  gc()
  calls = 0
  const start = performance.now()
  await change()
  await nextTask()
  const elapsed = performance.now() - start
  const expected = library === LIBRARIES.none ? 0 : expectedCalls
  if (calls !== expected) throw new Error(`${calls} callbacks, where ${expected} were due`)
  return elapsed
}

export async function runLoads(count) {
  const times = {}
  const whole = table(count, true)
  const cells = [...whole.querySelectorAll('.cell')]
  times.subtree = await time(count, () => host.append(whole))
  times.toggle = await time(0, () => cells.forEach((cell) => cell.classList.toggle('unrelated')))
  times.remove = await time(0, () => whole.remove())

  let rows = [...table(count, true).children]
  times.oneTask = await time(count, () => rows.forEach((one) => host.append(one)))
  host.replaceChildren()

  rows = [...table(count, true).children]
  times.microtasks = await time(count, async () => {
    for (const one of rows) await Promise.resolve(host.append(one))
  })
  host.replaceChildren()

  const plain = table(count, false)
  times.noMatch = await time(0, () => host.append(plain))
  host.replaceChildren()
  return times
}
