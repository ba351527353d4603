export const brickWords = {
  brickLoading: 'Loading…',
  brickFailed: 'This could not be loaded.',
  brickMistake: 'This could not be shown. {mistake}',
}
