// What a part's styles would change about the layout is changed before the page is drawn. The rules are
// in a sheet of their own, since a cached copy of the page would keep an inline style for good.
const RULES =
  ':is(ol,ul):is(#notifications,[data-notifications]):not(.graft-notifications,[data-notifications=inline],[data-graft-ignore] *){display:none}' +
  '[data-editable]:not([role]):empty::before{content:"\\200b"}'

/** If a part takes longer, messages are better shown in the wrong place than not at all. */
const LONGEST_MS = 3000

const sheet = new CSSStyleSheet()
document.adoptedStyleSheets.push(sheet)

export function reservePlaces(): void {
  sheet.replaceSync(RULES)
  setTimeout(releasePlaces, LONGEST_MS)
}

export const releasePlaces = (): void => sheet.replaceSync('')
