import postcss from 'postcss'
import { compile } from 'tailwindcss'
import tailwind3 from 'tailwindcss3'
import { libraryFile } from './recipes.ts'

const TAILWIND = {
  body: 'bg-white text-gray-900 dark:bg-gray-900 dark:text-gray-100 p-4',
  label: 'block mt-2 text-gray-700 dark:text-gray-200',
  input: 'block w-full rounded border border-gray-500 px-3 py-2 bg-white dark:bg-gray-800',
  select: 'block w-full rounded border border-gray-500 px-3 py-2 bg-white dark:bg-gray-800',
  button: 'mt-3 rounded bg-blue-700 px-3 py-2 text-white',
}
const UTILITIES = [...Object.values(TAILWIND).join(' ').split(' '), 'w-64', 'p-1']

/** Each framework's real stylesheet, and the classes that its own manual gives a form. */
export const STYLESHEETS = {
  'Bootstrap 5': {
    css: () => libraryFile('bootstrap/dist/css/bootstrap.css'),
    dark: 'data-bs-theme="dark"',
    classes: {
      body: 'p-3',
      label: 'form-label',
      input: 'form-control',
      select: 'form-select',
      button: 'btn btn-primary mt-3',
    },
  },
  'Tailwind 3': {
    async css() {
      const plugin = tailwind3({ content: [{ raw: UTILITIES.join(' ') }] })
      return (
        await postcss([plugin]).process('@tailwind base; @tailwind utilities;', { from: undefined })
      ).css
    },
    classes: TAILWIND,
  },
  'Tailwind 4': {
    css: async () => (await compile(libraryFile('tailwindcss/index.css'))).build(UTILITIES),
    classes: TAILWIND,
  },
  Bulma: {
    css: () => libraryFile('bulma/css/bulma.css'),
    classes: {
      body: 'p-4',
      label: 'label',
      input: 'input',
      wrapper: 'select',
      button: 'button mt-3',
    },
  },
  Pico: { css: () => libraryFile('@picocss/pico/css/pico.css'), classes: {} },
}
