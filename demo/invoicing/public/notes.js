// With script on, the notes become editable text, which grows with what it holds.
function makeEditable(textarea) {
  const [label] = textarea.labels
  const notes = document.createElement('div')
  Object.assign(notes.dataset, {
    editable: '',
    submitAs: textarea.name,
    placeholder: 'Anything to remember',
  })
  for (const name of ['aria-invalid', 'aria-describedby']) {
    if (textarea.hasAttribute(name)) notes.setAttribute(name, textarea.getAttribute(name))
  }
  notes.ariaLabel = label.textContent
  notes.textContent = textarea.value
  label.addEventListener('click', () => notes.focus())
  textarea.replaceWith(notes)
}

try {
  const { build, loadCss } = await Graft.load('build', 'asset-loader')
  await loadCss('/notes.css')
  build('textarea[name=notes]', makeEditable)
} catch (error) {
  // The plain textarea works too. Firefox also fails a load when the person leaves the page.
  console.warn(error)
}
