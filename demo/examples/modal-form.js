Graft.build('#rename', 'click', () => {
  const { content } = document.querySelector('#rename-form')
  document.querySelector('#modal').append(content.cloneNode(true))
})

Graft.build('#modal form', 'submit', (event) => {
  event.preventDefault()
  const title = new FormData(event.target).get('title')
  Graft.notify(`Renamed to ${title}`, { level: 'success' })
})
