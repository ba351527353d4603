const STEPS = 6

/** Drags a real finger from the middle of an element. Chromium only. */
export async function swipe(page, target, right, down) {
  await target.evaluate((element) => element.getAnimations().forEach((one) => one.finish()))
  const box = await target.boundingBox()
  const session = await page.context().newCDPSession(page)
  for (let step = 0; step <= STEPS; step++) {
    const x = box.x + box.width / 2 + (right * step) / STEPS
    const y = box.y + box.height / 2 + (down * step) / STEPS
    const type = step ? 'touchMove' : 'touchStart'
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] })
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await session.detach()
}
