const form = document.querySelector('#checkout')

function followLocale() {
  form.lang = form.querySelector('#locale').value
}

form.addEventListener('change', followLocale)
form.addEventListener('reset', () => setTimeout(followLocale))
addEventListener('pageshow', () => setTimeout(followLocale))
