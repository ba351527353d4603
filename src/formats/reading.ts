/** Each is also the name of its message, for `setMessages()`. */
export type Problem =
  | 'textTooLong'
  | 'textTooShort'
  | 'numberMissing'
  | 'numberStray'
  | 'numberSecond'
  | 'numberGrouping'
  | 'numberAmbiguous'
  | 'numberCurrency'
  | 'numberTooLarge'
  | 'numberDecimals'
  | 'numberWhole'
  | 'numberMin'
  | 'numberMax'
  | 'phoneIncomplete'
  | 'phoneInvalid'
  | 'phoneCountry'
  | 'phoneTrunk'
  | 'maskIncomplete'
  | 'maskMisfit'
  | 'numberUnit'
  | 'dateInvalid'
  | 'dateYear'
  | 'dateCalendar'
  | 'dateDay'
  | 'dateMin'
  | 'dateMax'
  | 'timeInvalid'
  | 'timeMin'
  | 'timeMax'
  | 'cardInvalid'
  | 'cardCheck'
  | 'expiryInvalid'
  | 'expiryMin'
  | 'expiryMax'
  | 'ibanInvalid'
  | 'ibanCountry'
  | 'ibanLength'
  | 'ibanCheck'

/** What a text means. */
export interface Reading<Value> {
  /** What a field shows for it: formatted if it could be read, and otherwise as it came. */
  text: string
  /** `null` if the text is blank or has a problem. */
  value: Value | null
  /** The value as `data-submit-as` sends it. Empty where `value` is `null`. */
  submitted: string
  problem?: Problem
  /** The values for the problem's message. */
  details?: Record<string, string | number>
}

export const accepted = <Value>(
  text: string,
  value: Value | null,
  submitted = `${value ?? ''}`,
): Reading<Value> => ({ text, value, submitted })

export const flagged = (
  text: string,
  problem: Problem,
  details?: Reading<never>['details'],
): Reading<never> => ({ text, value: null, submitted: '', problem, details })

/** A bad option, as opposed to a bad text. `option` lets a field name the attribute behind it. */
export function optionError(option: string, accepts: string, value: unknown): Error {
  const problem = ` accepts ${accepts}, not "${value}"`
  return Object.assign(new RangeError(`Graft formats: ${option}${problem}`), { option, problem })
}
