const root = document.documentElement
const button = document.querySelector('.theme-switch')
const prefersDark = matchMedia('(prefers-color-scheme: dark)')

const stored = localStorage.getItem('theme')
if (stored) root.dataset.theme = stored

const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : prefersDark.matches)
const showState = () => button?.setAttribute('aria-pressed', `${isDark()}`)

button?.addEventListener('click', () => {
  root.dataset.theme = isDark() ? 'light' : 'dark'
  localStorage.setItem('theme', root.dataset.theme)
  showState()
})
prefersDark.addEventListener('change', showState)
showState()
