import { isFirefox } from './pointer.ts'

/** Puts a text on the real clipboard with Ctrl+C, which leaves focus where it is, and pastes it. */
export async function paste(page, text, html) {
  await page.evaluate(
    (flavours) =>
      addEventListener(
        'copy',
        (event) => {
          for (const [type, data] of flavours) if (data) event.clipboardData.setData(type, data)
          event.preventDefault()
        },
        { once: true },
      ),
    [
      ['text/plain', text],
      ['text/html', html],
    ],
  )
  await page.keyboard.press('ControlOrMeta+c')
  await page.keyboard.press('ControlOrMeta+v')
}

/** For a letter that is not on a US keyboard, Playwright would assign `value` there, and lose the caret. */
async function typeInFirefox(page, text) {
  for (const key of text) {
    if (key <= '~') await page.keyboard.type(key)
    else await page.evaluate((letter) => document.execCommand('insertText', false, letter), key)
  }
}

/** Runs `[action, argument]` steps: `type` key by key, `paste` or `press`. */
export async function perform(page, steps) {
  for (const [action, argument] of steps) {
    if (action === 'paste') await paste(page, argument)
    else if (action === 'type' && isFirefox(page)) await typeInFirefox(page, argument)
    else await page.keyboard[action](argument)
  }
}

/** What only the DevTools protocol can do: an input method, and the browser's own menu commands. */
export async function devTools(page) {
  const session = await page.context().newCDPSession(page)
  return {
    compose: (text) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    confirm: (text) => session.send('Input.insertText', { text }),
    command: (name) =>
      session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [name] }),
    imeEnter: () =>
      session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      }),
  }
}

/** `{Key}` is pressed, `[text]` is pasted, and the rest is typed. */
export const stepsOf = (keys) =>
  keys.match(/\{.+?\}|\[.+?\]|[^{[]+/gs).map((step) => {
    const action = { '{': 'press', '[': 'paste' }[step[0]]
    return action ? [action, step.slice(1, -1)] : ['type', step]
  })
