Graft.build('#discard', 'click', () => {
  const run = () => Graft.notify('The photo is back')
  Graft.notify('Photo discarded', {
    action: { label: 'Undo', run },
  })
})

Graft.build('#publish', 'click', () => {
  const work = new Promise((done) => setTimeout(done, 2000))
  Graft.notify.promise(work, {
    loading: 'Publishing…',
    success: 'The album is public',
    error: 'The album could not be published',
  })
})
