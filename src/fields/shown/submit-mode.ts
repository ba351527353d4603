// Whether a field's own name sends its text or its value.
import { elementError } from '../../dom/options.ts'
import { sharedState } from '../../dom/shared-state.ts'
import type { Field, Format } from '../engine/transform.ts'

export const CENTS_ADVICE =
  "Cents never go under a field's own name, since with script off a server could not tell them " +
  'from whole units. Use data-transform="money", or give them a second name with data-submit-as.'

const warnings = /* @__PURE__ */ sharedState('fieldWarnings', () => ({
  hasWarnedOfText: false,
  ignoredSettings: new WeakMap<Field, string>(),
}))

export function sendsValue(
  field: Field,
  format: Format | undefined,
  fromScript: string | undefined,
  hasSecondName: boolean,
): boolean {
  const inMarkup = field.getAttribute('data-submit')
  const first = inMarkup ?? fromScript ?? undefined
  const mode = modeIn(inMarkup) ?? modeIn(fromScript)
  if (mode === 'value' && format?.ownName === 'text only')
    throw elementError('fields', `data-submit="value" is not for cents. ${CENTS_ADVICE}`, field)
  const isValue = (mode ?? format?.ownName) === 'value'
  if (first !== mode) warnOfSetting(field, `${first}`, isValue)
  else if (!mode && !isValue && !hasSecondName && field.name) warnOfText(field, format)
  return isValue
}

const modeIn = (setting: unknown): string | undefined =>
  setting === 'text' || setting === 'value' ? setting : undefined

/** It is no error, since a released page may use this attribute for something of its own. */
function warnOfSetting(field: Field, setting: string, isValue: boolean): void {
  const { ignoredSettings } = warnings()
  if (ignoredSettings.get(field) === setting) return
  ignoredSettings.set(field, setting)
  const source = field.getAttribute('data-submit') === setting ? 'data-submit' : 'submit'
  console.warn(
    `Graft fields: ${source} accepts "text" or "value", so "${setting}" is ignored. ` +
      `This field sends its ${isValue ? 'value' : 'text'}.`,
    field,
  )
}

function warnOfText(field: Field, format: Format | undefined): void {
  if (warnings().hasWarnedOfText || !format?.spell || field.type === 'number') return
  // graftkit/model wrote this field, and reads it back by the same rules.
  if (field.closest('.graft-form-field')) return
  warnings().hasWarnedOfText = true
  const remedy = format.ownName === 'text only' ? 'data-transform="money"' : 'data-submit="value"'
  console.warn(
    `Graft fields: the server will get "${field.name}" as it is shown, such as ` +
      `"${format.spell('1234.56')}", which most servers refuse or misread. To send 1234.56, write ` +
      `${remedy}. If your server reads the shown text, write data-submit="text".`,
    field,
  )
}
