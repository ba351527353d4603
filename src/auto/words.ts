export const loaderWords = {
  partFailed: 'This form was not sent, since a part of it could not be loaded. Try again.',
}
