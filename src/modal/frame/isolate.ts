import { listen, type Cleanup } from '../../dom/listen.ts'

/** The room that a layout keeps for its menus. */
const NO_ROOM = {
  margin: '0',
  padding: '0',
  float: 'none',
  width: 'auto',
  height: 'auto',
  'min-width': '0',
  'min-height': '0',
}

function force(element: Element, properties: Record<string, string>): void {
  for (const [name, value] of Object.entries(properties))
    (element as HTMLElement).style.setProperty(name, value, 'important')
}

function takesRoom(element: Element): boolean {
  const range = element.ownerDocument.createRange()
  range.selectNodeContents(element)
  return [element, range].some((one) => {
    const { width, height } = one.getBoundingClientRect()
    return width * height > 0
  })
}

/** Hides what shows around a part of a framed page. What does not show yet may be a popup, and is left. */
export function isolate(part: Element): Cleanup {
  const path: Element[] = []
  for (let step = part; step.parentElement; step = step.parentElement) path.push(step)
  const around = path.flatMap((step) =>
    [...step.parentElement!.children].filter((one) => one !== step),
  )

  function hideAround(): void {
    for (const element of around.filter(takesRoom)) force(element, { display: 'none' })
  }

  hideAround()
  for (const { parentElement } of path) force(parentElement!, { ...NO_ROOM, display: 'block' })
  force(part, { margin: '0', float: 'none', width: 'auto', 'min-height': '0' })
  // Text would touch the edge of the page's background, and a focus ring would be cut off.
  force(part.ownerDocument.documentElement, { 'padding-inline': '0.75rem' })
  // Styles and scripts that come late may show more.
  return listen(part.ownerDocument.defaultView!, 'load', hideAround)
}
