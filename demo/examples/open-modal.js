Graft.build('#share', 'click', () => {
  const panel = document.querySelector('#share-panel')
  Graft.openModal(panel, { title: 'Share report' })
})

Graft.build('#revoke', 'click', async () => {
  if (await Graft.confirmModal('Revoke the link?')) {
    Graft.notify('The link no longer works')
  }
})
