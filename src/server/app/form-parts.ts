// What a form has besides its fields.
import { contextFor, type Errors } from '../../model/context.ts'
import { editableOf } from '../../model/form.ts'
import { html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import type { AppRequest } from './app-request.ts'
import { shownOf } from './list-columns.ts'
import { headingOf, outputOf } from './model-pages.ts'

export const hidden = (name: string, value: unknown): Html =>
  html`<input type="hidden" name="${name}" value="${value}">`

/** The kit's summary, written here so that it is there with script off too. It drops no error that lacks a field. */
export function errorSummary(request: AppRequest, type: Class, errors: Errors): Html {
  const items = Object.entries(errors).map(([name, message]) => {
    const property = editableOf(type).find((one) => one.name === name)
    if (!property) return html`<li>${message}</li>`
    const { id, label } = contextFor(property, { locale: request.locale })
    return html`<li><a href="#${id}">${label}: ${message}</a></li>`
  })
  return html`<div class="graft-error-summary" tabindex="-1" autofocus><div role="alert"><h2>${request.say('There is a problem')}</h2><ul>${items}</ul></div></div>`
}

/** Nothing is chosen at first, so a doubled or held Enter cannot answer it. Its texts are translated already. */
export function question(
  name: string,
  legend: string,
  answers: [value: string, text: string][],
): Html {
  const choices = answers.map(
    ([value, text]) =>
      html`<label><input type="radio" name="${name}" value="${value}" required> ${text}</label>`,
  )
  return html`<fieldset class="question"><legend>${legend}</legend>${choices}</fieldset>`
}

/** The stored and the typed value of some properties. */
export async function differences(
  request: AppRequest,
  properties: Property[],
  theirs: object,
  mine: object,
): Promise<Html> {
  async function cell(object: object, property: Property): Promise<Html> {
    if (!shownOf(property.owner).includes(property))
      return html`<td>${request.say('Not shown')}</td>`
    const output = await outputOf(request, object, property.name)
    return html`<td>${output.length ? output : '—'}</td>`
  }
  const rows = properties.map(
    async (property) =>
      html`<tr><th scope="row">${headingOf(request, property)}</th>${await cell(theirs, property)}${await cell(mine, property)}</tr>`,
  )
  return html`<table class="clashes"><thead><tr><td></td><th scope="col">${request.say('Saved now')}</th><th scope="col">${request.say('Yours')}</th></tr></thead><tbody>${await Promise.all(rows)}</tbody></table>`
}
