const payment = document.querySelector('#payment')

payment.addEventListener('input', () => {
  const sent = [...new FormData(payment).values()]
  payment.querySelector('output').value = sent
    .filter(Boolean)
    .join(', ')
})
