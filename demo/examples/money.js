const rent = document.querySelector('#rent')

function showSent() {
  const sent = new URLSearchParams(new FormData(rent))
  rent.querySelector('output').value = sent
}

rent.addEventListener('input', showSent)
addEventListener('load', showSent)
