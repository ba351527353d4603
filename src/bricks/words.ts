export const brickWords = {
  brickLoading: 'Loading…',
  brickFailed: 'This could not be loaded.',
}
