export const loaderWords = {
  partFailed:
    'This form was not sent, since a part of it could not be loaded. Check your connection and try again.',
}
