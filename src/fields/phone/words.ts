export const phoneWords = {
  phoneIncomplete: 'This is not a whole phone number.',
  phoneInvalid: 'Check this phone number. Start a foreign one with + and its country code.',
}
