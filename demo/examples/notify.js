Graft.build('button[data-say]', 'click', ({ target }) => {
  const level = target.dataset.say
  Graft.notify(target.textContent, { level, key: level })
})
