Graft.build('#trip', 'graft:autocomplete-change', (event) => {
  const form = event.currentTarget
  form.shown.value = `code=${new FormData(form).get('code')}`
})
