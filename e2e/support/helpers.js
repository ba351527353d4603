// Loaded by every test page, for the tests' own scripts.
{
  const rules = { createHTML: (text) => text, createScriptURL: (url) => url }
  const policy = window.trustedTypes?.createPolicy('test', rules) ?? rules

  // The page's timers are noted, so that `settle` can wait for them.
  const start = setTimeout
  const dueTimes = new Map()

  function noteTimer(action, delay, ...rest) {
    if (typeof action !== 'function') return start(action, delay, ...rest)
    const id = start(() => {
      dueTimes.delete(id)
      action(...rest)
    }, delay)
    dueTimes.set(id, Date.now() + (Number(delay) || 0))
    return id
  }

  const forgetting = (clear) => (id) => {
    dueTimes.delete(id)
    clear(id)
  }

  async function timersDueBy(time) {
    const isWaiting = () => [...dueTimes.values()].some((due) => due <= time)
    while (isWaiting()) await new Promise((resolve) => start(resolve, 5))
  }

  Object.assign(window, {
    setTimeout: noteTimer,
    clearTimeout: forgetting(clearTimeout),
    clearInterval: forgetting(clearInterval),
    timersDueBy,
    $: (selector) => document.querySelector(selector),
    trusted: (markup) => policy.createHTML(markup),
    scriptUrl: (url) => policy.createScriptURL(url),
    html: (markup) => document.createRange().createContextualFragment(policy.createHTML(markup)),
    nextTask: () => new Promise((resolve) => setTimeout(resolve)),
    log: [],
    errors: [],
  })

  // For WebKit, whose driver reports no console, and which copies nothing without a selection.
  addEventListener('error', ({ message }) => errors.push(message))
  addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`))
  addEventListener('beforecopy', (event) => event.preventDefault())
}
