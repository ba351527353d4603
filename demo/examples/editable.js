Graft.build('#note', 'submit', (event) => {
  event.preventDefault()
  const entries = Object.fromEntries(new FormData(event.target))
  Graft.notify(JSON.stringify(entries), { level: 'success' })
})
