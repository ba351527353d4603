export const fieldWords = {
  keyRefused: '“{text}” does not fit here.',
  textTooLong: 'Use at most {limit} characters.',
  textTooShort: 'Use at least {limit} characters.',
}
