import { report } from '../build/report.ts'
import type { Cleanup } from '../dom/listen.ts'
import { elementError } from '../dom/options.ts'
import { applyEach } from './apply.ts'
import { readRules } from './read.ts'

/** Applies the rules of a `<script data-graft-rules>`, and follows changes to its text. */
export function rulesFromMarkup(block: HTMLScriptElement): Cleanup | undefined {
  // That is another page's markup, and its rules would reach this whole page.
  if (block.closest('.graft-modal-remote')) return undefined
  let text: string | undefined
  let undo: Cleanup | undefined

  function apply(): void {
    if (text === block.textContent) return
    text = block.textContent
    undo?.()
    const { rules, problems } = readRules(text)
    for (const problem of problems) report(elementError('rules', problem, block))
    undo = applyEach(rules, block)
  }

  const observer = new MutationObserver(apply)
  observer.observe(block, { childList: true, characterData: true, subtree: true })
  apply()
  return () => {
    observer.disconnect()
    undo?.()
  }
}
