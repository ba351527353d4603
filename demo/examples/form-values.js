const form = document.querySelector('#event')

function showValues() {
  try {
    const config = JSON.parse(form.config.value)
    const values = Graft.formValues(form, config)
    form.values.value = JSON.stringify(values, null, 1)
  } catch (error) {
    form.values.value = error.message
  }
}

form.addEventListener('input', showValues)
form.addEventListener('reset', () => setTimeout(showValues))
addEventListener('pageshow', () => setTimeout(showValues))
showValues()
