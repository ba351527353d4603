Graft.build('#description', (description) => {
  const rendered = document.querySelector('#rendered')
  function render() {
    try {
      const bricks = JSON.parse(description.value)
      rendered.replaceChildren(Graft.renderBrick(bricks))
    } catch (error) {
      rendered.replaceChildren(error.message)
    }
  }
  description.addEventListener('input', render)
  render()
})
