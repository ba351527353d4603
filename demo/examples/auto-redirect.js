Graft.build('#check-out', 'click', () => {
  const { content } = document.querySelector('#order-placed')
  const status = document.querySelector('#order-status')
  status.replaceChildren(content.cloneNode(true))
})
