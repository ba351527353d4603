import { expect, test, vi } from 'vitest'

test('graftkit/auto attaches in jsdom, where users run their own tests', async () => {
  // The table names stylesheets that exist only in dist/.
  vi.doMock('../derived/imports.ts', async () => ({
    STYLES: {},
    SCRIPTS: { editable: () => import('../derived/parts/editable.ts') },
  }))
  document.body.innerHTML = '<div data-editable></div>'
  await import('./index.ts')
  await expect.poll(() => document.querySelector('div').role, { timeout: 20_000 }).toBe('textbox')
  const editable = document.querySelector('div')
  editable.remove()
  await expect.poll(() => editable.role).toBeNull()
})
