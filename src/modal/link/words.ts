export const linkWords = {
  modalLoading: 'Loading…',
  modalLoadFailed: 'This could not be loaded.',
  modalRetry: 'Try again',
  modalUnreachable:
    'The server did not answer. What you typed is still here: check your connection and try again.',
  modalRefused: 'The server could not handle this (error {status}). What you typed is still here.',
  modalOpenPage: 'Open as a page',
  modalSlow:
    'The server has not answered yet. This may have been saved, so check before you send it again.',
  modalSending: 'This is still being sent. If you close it now, you will not see the answer.',
  modalUnknown: 'This is the server’s answer. Check whether it was saved.',
  modalBringBack: 'Bring back what I sent',
  modalSaved: 'Saved.',
  modalExpired: 'This form had expired. What you typed is still here: send it again.',
  modalLogIn: 'Your session has ended. Log in to go on. What you typed is still here.',
  modalLoggedIn: 'You are logged in. Now send this form again.',
}
