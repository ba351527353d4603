Graft.build('.running > samp', (watch) => {
  const timer = setInterval(() => {
    watch.textContent = (+watch.textContent + 0.1).toFixed(1)
  }, 100)
  return () => clearInterval(timer)
})

const watches = document.querySelector('#watches')
Graft.build('#add-watch', 'click', () => {
  watches.append(document.createElement('samp'))
})
Graft.build('#pause-watches', 'click', () => {
  watches.classList.toggle('running')
})
