// Pages on which a host runs the same scenario on a native control and on the kit's.
import { APP_SCRIPT, bundle, hostPage, serveLibraries } from './recipes.ts'
import { CLASSIC_SCRIPT, SINK } from './site.ts'

export const POST = 'method="post" action="/save" target="sink"'
export const JQUERY = 'jquery/dist/jquery.js'
export const VALIDATION = 'jquery-validation/dist/jquery.validate.js'
export const ALPINE_WITH_MORPH = {
  'app.js':
    "import Alpine from 'alpinejs'\nimport morph from '@alpinejs/morph'\nAlpine.plugin(morph)\n;(window.Alpine = Alpine).start()",
}

/** The page is in German. */
export async function show(
  page,
  site,
  { body = '', libraries = [], files, head = CLASSIC_SCRIPT, answer = 'Saved' },
) {
  if (files) site.route('/app.js', await bundle(files))
  site.route('/save', answer)
  const tags = serveLibraries(site, ...libraries) + head + (files ? APP_SCRIPT : '')
  const given = hostPage(`<div id="app"></div>${body}${SINK}`, tags)
  site.route('/', { ...given, body: given.body.replace('lang="en"', 'lang="de"') })
  await page.goto(site.origin)
}
