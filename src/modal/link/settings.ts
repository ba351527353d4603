// What a link says about its modal.
import { elementError, flagOption } from '../../dom/options.ts'

export interface LinkSettings {
  mode: 'off' | 'fetch' | 'frame'
  /** The selector of the part to show. */
  content?: string
  /** The selectors that tell an answer's outcome. */
  saved?: string
  refused?: string
  size?: string
  isGuarded: boolean
}

const SIZES = ['wide', 'full', 'side']

function selectorIn(link: Element, attribute: string): string | undefined {
  const selector = link.getAttribute(attribute)?.trim()
  try {
    if (selector) link.matches(selector)
    return selector || undefined
  } catch {
    throw elementError('modal', `${attribute} accepts a selector, not "${selector}"`, link)
  }
}

function modeOf(link: Element): LinkSettings['mode'] {
  const value = link.getAttribute('data-modal-link') ?? 'false'
  if (value === 'frame') return value
  if (value === 'false') return 'off'
  if (['', 'true', 'data-modal-link'].includes(value)) return 'fetch'
  const problem = `data-modal-link accepts no value, "true", "false" or "frame", not "${value}"`
  throw elementError('modal', problem, link)
}

export function settingsOf(link: Element): LinkSettings {
  const size = link.getAttribute('data-modal-size') || undefined
  if (size && !SIZES.includes(size)) {
    const problem = `data-modal-size accepts "wide", "full" or "side", not "${size}"`
    throw elementError('modal', problem, link)
  }
  return {
    mode: modeOf(link),
    content: selectorIn(link, 'data-modal-content'),
    saved: selectorIn(link, 'data-modal-saved'),
    refused: selectorIn(link, 'data-modal-refused'),
    size,
    isGuarded: flagOption('modal', link, 'data-modal-guard'),
  }
}
