import { PLANS, type PlanHost } from '../../formats/phone-plans.ts'
import { routeOf } from '../../model/context.ts'
import { html, type Html } from '../../model/html.ts'
import { displayOf } from '../../model/view.ts'
import { kitLanguageOf } from '../../model/kit-languages.ts'
import { directionOf } from './locale.ts'
import { CHANGE_PASSWORD, LOGOUT, type Site } from './site.ts'

export interface Notice {
  text: string
  level: 'info' | 'success' | 'warning' | 'error'
}

/** As much of a request as the frame of a page needs. */
interface Visit {
  locale: string
  path: string
  user: { email: string } | undefined
  hiddenFields: Html
  say(text: string): string
}

const fromRoot = (path: string): string => path.replace(/^(\.?\/)*/, '/')

function header(visit: Visit, { config, menu, offers }: Site): Html {
  const links = menu
    .filter((type) => offers(`GET ${routeOf(type)}`, !!visit.user))
    .map((type) => {
      const isHere = `${visit.path}/`.startsWith(`${routeOf(type)}/`)
      return html`<a href="${routeOf(type)}"${isHere && html` aria-current="true"`}>${visit.say(displayOf(type))}</a>`
    })
  const toPassword =
    offers(`GET ${CHANGE_PASSWORD}`, true) &&
    html`<a href="${CHANGE_PASSWORD}">${visit.say('Password')}</a>`
  const logOut =
    visit.user &&
    html`<form method="post" action="${LOGOUT}">${visit.hiddenFields}<span>${visit.user.email}</span>${toPassword}<button>${visit.say('Log out')}</button></form>`
  return html`<header><a href="/">${config.name}</a>${!!links.length && html`<nav>${links}</nav>`}${logOut}</header>`
}

function wholeKit(locale: string): Html {
  const language = kitLanguageOf(locale)
  return html`<script src="/graft/graft.js" defer></script>
${(globalThis as PlanHost)[PLANS] && html`<script src="/graft/graft-phone-intl.js" defer></script>`}
${language && html`<script src="/graft/graft-${language}.js" defer></script>`}`
}

export function layout(
  visit: Visit,
  site: Site,
  { title, content, notices }: { title: string; content: Html; notices: Notice[] },
): Html {
  const { name, stylesheets, frontScripts, onDemand, favicon, manifest } = site.config
  return html`<!doctype html>
<html lang="${visit.locale}" dir="${directionOf(visit.locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${name}</title>
${favicon && html`<link rel="icon" href="/favicon.png">`}
${manifest && html`<link rel="manifest" href="/manifest.json">`}
<link rel="stylesheet" href="/graft/${onDemand ? 'model' : 'graft'}.css">
<link rel="stylesheet" href="/graft/app.css">
${stylesheets.map((path) => html`<link rel="stylesheet" href="${fromRoot(path)}">`)}
${onDemand ? html`<script type="module" src="/graft/graft-auto.js"></script>` : wholeKit(visit.locale)}
${frontScripts.map((path) => html`<script type="module" src="${fromRoot(path)}"></script>`)}
</head>
<body>
${header(visit, site)}
<aside aria-label="${visit.say('Notifications')}"><ol id="notifications">${notices.map(({ text, level }) => html`<li data-level="${level}">${text}</li>`)}</ol></aside>
<main>
<h1>${title}</h1>
${content}
</main>
</body>
</html>
`
}
