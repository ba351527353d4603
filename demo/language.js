const select = /** @type {HTMLSelectElement} */ (document.querySelector('.language-switch'))

// The gallery's own prose stays English.
for (const part of document.querySelectorAll('.top, main, footer')) part.setAttribute('lang', 'en')

select.addEventListener('change', async () => {
  const { value: language } = select
  if (language !== 'en')
    await import(/* @vite-ignore */ `${location.origin}/dist/graft-${language}.js`)
  if (language !== select.value) return
  document.documentElement.lang = language
  for (const example of document.querySelectorAll('.live')) {
    example.setAttribute('lang', language)
    example.setAttribute('dir', language === 'ar' ? 'rtl' : 'ltr')
  }
})
