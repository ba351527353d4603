import { transient } from '../dom/additions.ts'
import type { Cleanup } from '../dom/listen.ts'
import { brickError, refuseStrayKeys } from './path.ts'
import { renderInto } from './render.ts'

/** Renders a script's JSON just after it: descriptions, or `{ useBrick, data }`. */
export function bricksFromScript(script: HTMLScriptElement): Cleanup {
  let content
  try {
    content = JSON.parse(script.text.trim())
  } catch (error) {
    throw brickError(`data-bricks needs JSON: ${(error as Error).message}`, script)
  }
  if (content?.useBrick) refuseStrayKeys(content, ['useBrick', 'data'], 'data-bricks')
  const rendered: Element[] = []
  const prepare = (element: Element): unknown => rendered.push(transient(element))
  script.after(
    renderInto(content?.useBrick ?? content, content?.data, {
      parent: script.parentElement!,
      prepare,
    }),
  )
  return () => rendered.forEach((element) => element.remove())
}
