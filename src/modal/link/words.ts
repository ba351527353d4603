export const linkWords = {
  modalLoading: 'Loading…',
  modalLoadFailed: 'This could not be loaded.',
  modalRetry: 'Try again',
  modalUnreachable:
    'The server did not answer. What you typed is still here: check your connection and try again.',
  modalRefused: 'The server could not handle this (error {status}). What you typed is still here.',
  modalExpired: 'This form had expired. What you typed is still here: send it again.',
  modalLogIn: 'Your session has ended. Log in to go on. What you typed is still here.',
  modalLoggedIn: 'You are logged in. Now send this form again.',
}
