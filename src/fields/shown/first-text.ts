// A field's first text is formatted by way of `defaultValue`. The browser then shows it only if
// nothing was typed or restored before the script arrived, and a reset brings it back.
import { setAttribute } from '../../dom/elements.ts'
import { translate, type Settings } from '../engine/settings.ts'
import type { Authored, FirstText } from '../engine/state.ts'
import type { Field } from '../engine/transform.ts'

/** Keeps the authored default for a copy, which would otherwise take a German "1.250" for a fraction. */
const RECORD = 'data-graft-default'

const defaultOf = (field: Field): string | null =>
  field.type === 'textarea' ? field.defaultValue : field.getAttribute('value')

/** The authored default that the kit has replaced, unless the page has written another since. */
function replacedDefaultOf(field: Field): Authored | undefined {
  const record = field.getAttribute(RECORD)
  if (!record) return undefined
  const [text, locale, shown] = JSON.parse(record)
  return shown === field.defaultValue ? { text, locale } : undefined
}

export function authoredDefaultOf(field: Field, locale: string, earlier?: Authored): Authored {
  const text = defaultOf(field)
  return replacedDefaultOf(field) ?? (earlier?.text === text ? earlier : { text, locale })
}

/** The text that a field starts from, before the transforms have been over it. */
export function sourceOf({ text, locale }: Authored, settings: Settings): string {
  if (settings.given) return settings.given.text
  // Only a database writes so many decimals with spare zeros, and it writes a point in every locale.
  const isPlain = settings.sendsValue || /^-?\d+\.\d{3,}0$/.test(text ?? '')
  const shown = isPlain ? settings.pipeline.format?.fromPlain?.(text ?? '') : undefined
  return shown ?? translate(text ?? '', locale, settings)
}

export function writeDefault(field: Field, { authored, shown }: FirstText): void {
  const isAsAuthored = shown === (authored.text ?? '')
  if (isAsAuthored) return restoreDefault(field)
  if (field.defaultValue !== shown) field.defaultValue = shown
  setAttribute(field, RECORD, JSON.stringify([authored.text, authored.locale, shown]))
}

export function restoreDefault(field: Field): void {
  const authored = replacedDefaultOf(field)
  field.removeAttribute(RECORD)
  if (!authored) return
  if (authored.text === null) field.removeAttribute('value')
  else field.defaultValue = authored.text
}
