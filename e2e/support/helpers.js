// Loaded by every test page, for the tests' own scripts.
{
  const rules = { createHTML: (text) => text, createScriptURL: (url) => url }
  const policy = window.trustedTypes?.createPolicy('test', rules) ?? rules

  Object.assign(window, {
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
