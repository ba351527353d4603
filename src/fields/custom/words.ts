export const formatWords = {
  formatInvalid: 'Check this value.',
}
