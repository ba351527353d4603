// Where Playwright can do less in a stock Firefox than in Chromium.
export const isFirefox = (page) => page.context?.().browser().browserType().name() === 'firefox'

/** Firefox's driver counts every click as a first, so there the second one is a script's. */
export async function doubleClick(page, x, y) {
  if (!isFirefox(page)) return page.mouse.dblclick(x, y)
  await page.mouse.click(x, y)
  await page.evaluate(
    (init) => {
      const target = document.elementFromPoint(init.clientX, init.clientY)
      for (const type of ['pointerdown', 'click'])
        target.dispatchEvent(new PointerEvent(type, init))
    },
    { clientX: x, clientY: y, detail: 2, bubbles: true },
  )
}

/** The name of the file that an action downloads. Firefox's driver reports none, so there the link is watched. */
export async function downloadedBy(page, action) {
  if (!isFirefox(page)) {
    const [download] = await Promise.all([page.waitForEvent('download'), action()])
    return download.suggestedFilename()
  }
  await page.evaluate(() => {
    window.downloaded = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this.protocol === 'blob:' && this.download)
      }
    })
  })
  await action()
  return page.evaluate(() => downloaded)
}

/** Presses on selected text. On macOS, Chromium drags it only after the button was down for a while. */
export async function pressToDrag(page) {
  await page.mouse.down()
  if (process.platform === 'darwin') await page.waitForTimeout(300)
}
