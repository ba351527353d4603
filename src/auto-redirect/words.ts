export const redirectWords = {
  redirectCountdown: 'Continuing in {count} s',
  redirectStop: 'Stay here',
  redirectStopped: 'Staying on this page',
}
