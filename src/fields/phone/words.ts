export const phoneWords = {
  phoneIncomplete: 'This is not a whole phone number.',
  phoneInvalid: 'Check this phone number. Start a foreign one with + and its country code.',
  phoneCountry: 'Start this phone number with + and its country code.',
  phoneTrunk: 'Leave out the first digit after the country code. It is not dialled from abroad.',
}
