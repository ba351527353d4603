import { loadCss } from '../../dist/asset-loader/index.js'
import { notify } from '../../dist/notifications/index.js'

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** The time until some errors are drawn. With `isSpread`, observers run between them. */
export async function flood(count, isSpread) {
  await loadCss('/dist/graft.css')
  notify('The list is there')
  await frame()
  const start = performance.now()
  for (let index = 0; index < count; index++) {
    notify(`Error ${index}`, { level: 'error' })
    if (isSpread) await Promise.resolve()
  }
  await frame()
  const time = performance.now() - start
  if (document.querySelectorAll('[data-level=error]').length !== count)
    throw new Error('An error was dropped')
  return time
}
