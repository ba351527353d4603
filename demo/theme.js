const root = document.documentElement
const button = document.querySelector('.theme-switch')
const prefersDark = matchMedia('(prefers-color-scheme: dark)')

const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : prefersDark.matches)
const showState = () => button?.setAttribute('aria-pressed', `${isDark()}`)

button?.addEventListener('click', () => {
  root.dataset.theme = isDark() ? 'light' : 'dark'
  showState()
})
prefersDark.addEventListener('change', showState)
showState()
