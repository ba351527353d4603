const delivery = document.querySelector('#delivery')

function showDelivery() {
  const values = [...new FormData(delivery).values()]
  delivery.querySelector('output').value = values
    .filter(Boolean)
    .join(', ')
}

delivery.addEventListener('input', showDelivery)
addEventListener('load', showDelivery)
