const form = document.querySelector('#checkout')

function showEntries() {
  const data = new FormData(form)
  const table = form.querySelector('tbody')
  table.replaceChildren()
  for (const field of form.querySelectorAll('[data-submit-as]')) {
    const row = table.insertRow()
    for (const name of [field.name, field.dataset.submitAs]) {
      row.insertCell().append(`${name}=${data.get(name)}`)
    }
  }
}

Graft.build('#locale', 'change', ({ target }) => {
  form.lang = target.value
  showEntries()
})
form.addEventListener('input', showEntries)
addEventListener('load', showEntries)
