// A layer that another script shows above a modal, which nobody has named.
import { hostPage, serveLibraries } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { expect, logOf, settle, test } from './support/test.ts'

const STYLES = `<style>
  .banner { position: fixed; inset: 40% 0 0; z-index: 2147483647; background: yellow }
  .cover { position: fixed; inset: 0; width: 100%; height: 100%; border: 0; background: white }
  .list { position: absolute; top: 300px; left: 500px; padding: 40px; background: white }
</style>`
const FORM =
  '<form><h2>Pay</h2><input id="street" aria-label="Street"><input id="city" aria-label="City"><button type="button">Go</button></form>'
const PAGE =
  '<main id="page"><button>Behind</button></main><div class="banner"><button>Cookies</button></div>'
const JQUERY = 'jquery/dist/jquery.js'

const OPENERS = {
  'openModal()': (form) => void Graft.openModal(html(form)),
  '#modal': (form) => $('#page').append(html(`<div id="modal">${form}</div>`)),
  'a framework’s #modal': (form) =>
    $('#page').append(html(`<div id="modal" data-graft-owned>${form}</div>`)),
  'a modal above another': (form) => (Graft.openModal('Below'), void Graft.openModal(html(form))),
}

async function openModal(
  { page, site },
  { body = '', libraries = [], open = OPENERS['openModal()'] } = {},
) {
  site.route(
    '/',
    hostPage(STYLES + PAGE + body, serveLibraries(site, ...libraries) + CLASSIC_SCRIPT),
  )
  await page.goto(site.origin)
  await page.evaluate(open, FORM)
  await page.getByLabel('City').click()
  await page.keyboard.type('Oslo')
  await page.evaluate(() => {
    for (const type of ['close', 'graft:modal-close', 'graft:modal-open'])
      document.addEventListener(type, () => log.push(type), true)
  })
}

const loweredOf = (page) => page.locator('[data-graft-lowered]:has(form)')

async function expectPageInert(page) {
  expect(
    await page.evaluate(() =>
      ['#page > button', '.banner > button'].map(
        (selector) => ($(selector).focus(), document.activeElement === $(selector)),
      ),
    ),
  ).toEqual([false, false])
}

for (const [name, open] of Object.entries(OPENERS)) {
  test(`a frame above ${name} is seen, clicked and focused, and loads once`, async ({
    page,
    site,
  }) => {
    site.route('/bank', '<input aria-label="Code"><button>Confirm</button>')
    await openModal({ page, site }, { open })
    await page.evaluate(() =>
      document.body.append(
        html('<div id="bank"><iframe class="cover" src="/bank" title="Bank"></iframe></div>'),
      ),
    )
    const bank = page.frameLocator('iframe')
    await expect(page.locator('iframe')).toBeFocused()
    await bank.getByLabel('Code').click()
    await page.keyboard.type('12')
    await bank.getByText('Confirm').click()
    await expect(bank.getByLabel('Code')).toHaveValue('12')
    await expectPageInert(page)
    await page.evaluate(() => $('#bank').remove())
    await expect(loweredOf(page)).toHaveCount(0)
    await expect(page.getByLabel('City')).toBeFocused()
    await expect(page.getByLabel('City')).toHaveValue('Oslo')
    await expectPageInert(page)
    await page.getByText('Go').click()
    expect([site.requestsTo('/bank').length, await logOf(page)]).toEqual([1, []])
    for (let count = name.includes('another') ? 2 : 1; count--;) await page.keyboard.press('Escape')
    await expect(page.locator('[inert], :is(main, .banner)[style]')).toHaveCount(0)
    await page.getByText('Behind').click()
  })

  test(`a list above ${name} takes no focus from its field`, async ({ page, site }) => {
    await openModal({ page, site }, { open, body: '<div class="list" hidden>Main Street</div>' })
    await page.evaluate(() => {
      $('#city').onblur = () => log.push('blur')
      $('.list').onmousedown = (event) => event.preventDefault()
      $('.list').onclick = () => (($('#city').value += '!'), ($('.list').hidden = true))
      $('.list').hidden = false
    })
    await expect(loweredOf(page)).toBeVisible()
    // The banner was there before, and lies under the modal.
    expect(
      await page.evaluate(
        () => !document.elementFromPoint(20, innerHeight - 20).closest('.banner'),
      ),
    ).toBe(true)
    await page.getByText('Main Street').click()
    await expect(loweredOf(page)).toHaveCount(0)
    await page.keyboard.type('?')
    await expect(page.getByLabel('City')).toHaveValue('Oslo!?')
    expect(await logOf(page)).toEqual([])
  })
}

for (const [name, body, show] of [
  [
    'that fades in',
    '<div id="layer" class="cover" style="opacity: 0; pointer-events: none; transition: opacity 0.2s"><button>Solve</button></div>',
    () => void Object.assign($('#layer').style, { opacity: 1, pointerEvents: 'auto' }),
  ],
  [
    'in a portal that was empty',
    '<div id="layer"></div>',
    () => $('#layer').append(html('<div class="cover"><button>Solve</button></div>')),
  ],
  [
    'inside the page’s own markup',
    '',
    () => $('#page').append(html('<div class="cover"><button>Solve</button></div>')),
  ],
  [
    'beside the body',
    '',
    () => document.documentElement.append(html('<div class="cover"><button>Solve</button></div>')),
  ],
  [
    'in a corner of the page’s own markup',
    '',
    () =>
      $('#page').append(
        html('<div style="position: fixed; top: 0; right: 0"><button>Solve</button></div>'),
      ),
  ],
  [
    'that is absolute, in a portal inside the page',
    '<section>App<div id="portal"></div></section>',
    () => $('#portal').append(html('<div class="list"><button>Solve</button></div>')),
  ],
  [
    'that is a popover',
    '<section>App<div popover="manual"><button>Solve</button></div></section>',
    () => $('[popover]').showPopover(),
  ],
  [
    'in a shadow root that was empty',
    '<div id="host"><template shadowrootmode="open"></template></div>',
    () =>
      $('#host').shadowRoot.append(
        html('<div style="position: fixed; inset: 0"><button>Solve</button></div>'),
      ),
  ],
  [
    'in a shadow root',
    '',
    () => {
      const host = document.body.appendChild(document.createElement('x-check'))
      setTimeout(
        () =>
          host
            .attachShadow({ mode: 'open' })
            .append(
              html(
                '<div style="position: fixed; inset: 0; z-index: 9"><button>Solve</button></div>',
              ),
            ),
        50,
      )
    },
  ],
]) {
  test(`a layer ${name} can be used, and Escape there leaves the form`, async ({ page, site }) => {
    await openModal({ page, site }, { body })
    await page.evaluate(show)
    await page.getByText('Solve').click()
    await expect(page.getByText('Solve')).toBeFocused()
    await page.keyboard.press('Escape')
    await expectPageInert(page)
    expect(await logOf(page)).toEqual([])
  })
}

test('what a page adds to its flow, or a frame of one pixel, is no layer', async ({
  page,
  site,
}) => {
  await openModal({ page, site })
  await page.evaluate(() =>
    document.body.append(
      html(
        '<p>More</p><iframe style="position: fixed; top: 0; width: 1px; height: 1px; border: 0"></iframe>',
      ),
    ),
  )
  await settle(page)
  await expect(page.locator('dialog:modal')).toHaveCount(1)
})

test('a fixed header that the page draws again is no layer', async ({ page, site }) => {
  await openModal(
    { page, site },
    { body: '<section>App<nav style="position: fixed; top: 0">Menu</nav></section>' },
  )
  await page.evaluate(() => $('nav').replaceWith($('nav').cloneNode(true)))
  await settle(page)
  await expect(page.locator('dialog:modal')).toHaveCount(1)
})

test('a modal that closes under a layer leaves nothing behind', async ({ page, site }) => {
  await openModal({ page, site })
  await page.evaluate(() => document.body.append(html('<div class="list">Late</div>')))
  await page.getByText('Late').click()
  await page.evaluate(() => $('dialog').close())
  await expect(page.locator('dialog, [inert], [style], [data-graft-lent]')).toHaveCount(0)
  await page.getByText('Behind').click()
})

test.describe('jQuery UI', () => {
  const libraries = [
    'jquery-ui-dist/jquery-ui.structure.css',
    JQUERY,
    'jquery-ui-dist/jquery-ui.js',
  ]

  test('its datepicker', async ({ page, site }) => {
    await openModal({ page, site }, { libraries })
    await page.evaluate(() => void jQuery('#street').datepicker({ defaultDate: '03/01/2027' }))
    await page.getByLabel('Street').click()
    await page.locator('.ui-datepicker').getByText('17').click()
    await expect(page.getByLabel('Street')).toHaveValue('03/17/2027')
    await expect(page.locator('dialog:modal')).toHaveCount(1)
    await settle(page)
    await expect(page.locator('.ui-datepicker')).toBeHidden()
    await expect(page.getByLabel('Street')).toBeFocused()
    expect(await logOf(page)).toEqual([])
  })

  test('its modal dialog', async ({ page, site }) => {
    await openModal({ page, site }, { libraries })
    await page.evaluate(
      () => void jQuery('<div><input aria-label="Category"></div>').dialog({ modal: true }),
    )
    await expect(page.getByLabel('Category')).toBeFocused()
    await page.mouse.click(5, 5)
    await page.getByLabel('Category').click()
    await page.keyboard.press('Escape')
    await expect(page.getByLabel('Category')).toBeHidden()
    await expect(page.locator('dialog:modal')).toHaveCount(1)
    expect(await logOf(page)).toEqual([])
  })
})

test('flatpickr’s static calendar is not cut off by a short modal', async ({ page, site }) => {
  await openModal(
    { page, site },
    { libraries: ['flatpickr/dist/flatpickr.css', 'flatpickr/dist/flatpickr.js'] },
  )
  await page.evaluate(() => void flatpickr('#street', { static: true }))
  const height = async () => (await page.getByRole('dialog').boundingBox()).height
  const first = await height()
  await page.getByLabel('Street').click()
  await expect(page.locator('.flatpickr-calendar')).toBeInViewport({ ratio: 1 })
  await page.getByRole('heading').click()
  await expect.poll(height).toBeCloseTo(first, 0)
})

test('a confirmation is accepted under jquery-ujs', async ({ page, site }) => {
  site.route('/gone', 'Deleted')
  site.route(
    '/',
    hostPage(
      '<a href="/gone" data-method="delete" data-confirm="Sure?">Delete</a>',
      serveLibraries(site, JQUERY, 'jquery-ujs/src/rails.js') + CLASSIC_SCRIPT,
    ),
  )
  await page.goto(site.origin)
  await page.getByText('Delete').click()
  await page.getByRole('button', { name: 'OK' }).click()
  await expect
    .poll(() => site.requestsTo('/gone').map(({ body }) => body))
    .toEqual(['_method=delete'])
})

for (const delay of [0, 1]) {
  test(`an auto-redirect after ${delay} seconds waits for a modal’s form`, async ({
    page,
    site,
  }) => {
    site.route('/next', 'Next')
    await openModal({ page, site })
    await page.evaluate(
      (seconds) =>
        $('#page').append(
          html(`<a class="auto-redirect" href="/next" data-delay="${seconds}">On</a>`),
        ),
      delay,
    )
    await page.evaluate(() => timersDueBy(Date.now() + 2000))
    expect(site.requestsTo('/next')).toEqual([])
    await page.getByRole('button', { name: 'Close' }).click()
    await expect(page).toHaveURL(/next$/)
  })
}
