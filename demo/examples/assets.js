// Needed only on a page that requires Trusted Types.
const rules = { createScriptURL: (url) => url }
const policy = window.trustedTypes?.createPolicy('demo', rules) ?? rules

Graft.build('[data-load]', 'click', async ({ target }) => {
  const status = document.querySelector('#asset-status')
  const url = target.dataset.load
  status.value = 'Loading…'
  try {
    if (url.endsWith('.css')) await Graft.loadCss(url)
    else await Graft.loadScript(policy.createScriptURL(url))
    status.value = `Loaded ${url}`
  } catch (error) {
    status.value = error.message
  }
})
