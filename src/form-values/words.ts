export const valueWords = {
  valueInvalid: 'Check this value.',
  valueDate: 'Enter a date that exists.',
  valueTime: 'Enter a time.',
  valueSkipped: 'The clocks skip {text} on that day.',
}
