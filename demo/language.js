const select = /** @type {HTMLSelectElement} */ (document.querySelector('.language-switch'))

// The gallery's own prose stays English.
for (const part of document.querySelectorAll('.top, main, footer')) part.setAttribute('lang', 'en')

async function showLanguage() {
  const { value: language } = select
  localStorage.setItem('language', language)
  if (language !== 'en')
    await import(/* @vite-ignore */ `${location.origin}/dist/graft-${language}.js`)
  if (language !== select.value) return
  document.documentElement.lang = language
  for (const example of document.querySelectorAll('.live, .result')) {
    example.setAttribute('lang', language)
    example.setAttribute('dir', language === 'ar' ? 'rtl' : 'ltr')
  }
}

select.addEventListener('change', showLanguage)
select.value = localStorage.getItem('language') ?? 'en'
if (!select.value) select.value = 'en'
if (select.value !== 'en') showLanguage()
