// The page of one object.
import { routeOf } from '../../model/context.ts'
import { html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Response } from '../http/messages.ts'
import type { Entity } from '../storage/data-source.ts'
import { offers, type AppRequest } from './app-request.ts'
import { shownOf } from './list-columns.ts'
import { deleteButton } from './model-delete.ts'
import { headingOf, labelOf, pathTo, valueOf } from './model-pages.ts'
import { referrersHtml, referrersOf } from './referrers.ts'

export async function view(request: AppRequest, type: Class, object: Entity): Promise<Response> {
  const route = routeOf(type)
  const referrers = await referrersOf(request, type, object)
  const rows = shownOf(type).map(
    async (property) =>
      html`<div><dt>${headingOf(request, property)}</dt><dd>${await valueOf(request, object, property)}</dd></div>\n`,
  )
  const content = html`<dl>${await Promise.all(rows)}</dl>
<div class="actions">
${offers(request, `GET ${route}/:id/edit`) && html`<a class="button primary" href="${pathTo(object, type)}/edit" data-modal-link>${request.say('Edit')}</a>`}
${offers(request, `POST ${route}/:id/delete`) && (await deleteButton(request, type, object, referrers))}
</div>
${await referrersHtml(request, referrers, object)}`
  return request.page(await labelOf(object), content)
}
