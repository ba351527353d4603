const payment = document.querySelector('#payment')

function showPayment() {
  const values = [...new FormData(payment).values()]
  payment.querySelector('output').value = values
    .filter(Boolean)
    .join(', ')
}

payment.addEventListener('input', showPayment)
addEventListener('load', showPayment)
