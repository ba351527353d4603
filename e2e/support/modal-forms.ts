// A link, its form and a server's answers, for the tests of data-modal-link.
import { expect } from './test.ts'

export const linkWith = (attributes = '') =>
  `<main><h1>Page</h1><a href="/edit" data-modal-link${attributes}>Edit</a></main>`

export const titleWith = (value = '') => `<input name="title" aria-label="Title" value="${value}">`

export const formOf = (controls = titleWith(), attributes = '') =>
  `<form method="post" action="/save" ${attributes}>${controls}<button>Save</button></form>`

export const redirect = (Location) => ({ status: 302, headers: { Location } })

export const toastsOf = (page) => page.locator('.graft-notifications > li')
export const pressSave = (scope) => scope.getByRole('button', { name: 'Save' }).click()

/** The log outlasts the page, since a success leaves it. */
export async function logEvents(page) {
  await page.evaluate(() => {
    sessionStorage.events = ''
    for (const name of ['success', 'answer'])
      addEventListener(`graft:modal-${name}`, () => (sessionStorage.events += `${name} `))
  })
}

export const expectEvents = async (page, events) =>
  expect((await page.evaluate(() => sessionStorage.events)).trim()).toBe(events)

export async function openForm({ page, open }, body = linkWith()) {
  await open(body)
  await logEvents(page)
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('Title').fill('Typed')
}

export async function save(fixtures, body) {
  await openForm(fixtures, body)
  await pressSave(fixtures.page)
}

/** Serves a page whose next load after a post has a message, once. */
export function flashOn(site, path, pageWith, flash) {
  let isDue = false
  site.route('/save', () => ((isDue = true), redirect(path)))
  site.route(path, () => {
    const body = pageWith(isDue ? flash : '')
    isDue = false
    return body
  })
}

export const closeAndReload = (page) =>
  Promise.all([page.waitForEvent('load'), page.keyboard.press('Escape')])
