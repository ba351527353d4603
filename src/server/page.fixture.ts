import { JSDOM } from 'jsdom'

/** What the last form of a page would send. A repeated name gives an array. */
export function fieldsIn(page) {
  const { document, FormData } = new JSDOM(page).window
  const data = new FormData([...document.forms].at(-1))
  const valueOf = (name) => (data.getAll(name).length > 1 ? data.getAll(name) : data.get(name))
  return Object.fromEntries([...data.keys()].map((name) => [name, valueOf(name)]))
}

export const elementsIn = (page, selector) => [...JSDOM.fragment(page).querySelectorAll(selector)]
export const textsIn = (page, selector) => elementsIn(page, selector).map((one) => one.textContent)

/** The last form of an answer. Its `save` sends every control with some changes, and gives the next such form. */
export function formIn(person, answer) {
  return {
    ...answer,
    async save(changes, headers) {
      const post = Object.entries({ ...fieldsIn(answer.body), ...changes }).flatMap(
        ([name, values]) => [values].flat().map((value) => [name, value]),
      )
      const action = elementsIn(answer.body, 'form').at(-1).getAttribute('action')
      return formIn(person, await person.send('POST', action, post, headers))
    },
  }
}
