const delivery = document.querySelector('#delivery')

delivery.addEventListener('input', () => {
  const sent = [...new FormData(delivery).values()]
  delivery.querySelector('output').value = sent
    .filter(Boolean)
    .join(', ')
})
