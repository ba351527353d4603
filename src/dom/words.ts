// Every word that the kit shows or announces, in English. The table is grouped by behaviour, so that
// a bundle carries only the groups that it uses.

export const dialogWords = {
  modalLabel: 'Dialog',
  modalClose: 'Close',
}

export const questionWords = {
  confirmQuestion: 'Are you sure?',
}

export const confirmWords = {
  confirmAccept: 'OK',
  confirmCancel: 'Cancel',
}

export const modalWords = {
  modalLoading: 'Loading…',
  modalLoadFailed: 'This could not be loaded.',
  modalRetry: 'Try again',
  modalUnreachable:
    'The server did not answer. What you typed is still here: check your connection and try again.',
  modalRefused: 'The server could not handle this (error {status}). What you typed is still here.',
  modalExpired: 'This form had expired. What you typed is still here: send it again.',
  modalLogIn: 'Your session has ended. Log in to go on. What you typed is still here.',
  modalLoggedIn: 'You are logged in. Now send this form again.',
  modalUnsaved: 'Discard your changes?',
  modalDiscard: 'Discard',
  modalKeepEditing: 'Keep editing',
}

export const notificationWords = {
  notificationsLabel: 'Notifications',
  notificationsButton: 'Notifications, {count} unread',
  notificationRead: 'Read',
  notificationUnread: 'Unread',
  notificationDismiss: 'Dismiss',
}

export const redirectWords = {
  redirectCountdown: 'Continuing in {count} s',
  redirectStop: 'Stay here',
  redirectStopped: 'Staying on this page',
}

export const fieldWords = {
  keyRefused: '“{text}” does not fit here.',
  textTooLong: 'Use at most {limit} characters.',
  textTooShort: 'Use at least {limit} characters.',
  numberMissing: 'Enter a number.',
  numberStray: '“{text}” cannot be part of this number.',
  numberSecond: 'Enter only one number.',
  numberGrouping: 'Check the separators in this number.',
  numberAmbiguous: 'This could be read in two ways. Check its separator.',
  numberCurrency: 'This amount has to be in {currency}, not “{text}”.',
  numberUnit: 'This has to be in {unit}, not “{text}”.',
  numberTooLarge: 'This number has too many digits.',
  numberDecimals: 'Too many decimals: the most is {count}.',
  numberWhole: 'Enter a whole number.',
  numberMin: 'Enter {min} or more.',
  numberMax: 'Enter {max} or less.',
  phoneIncomplete: 'This is not a whole phone number.',
  phoneInvalid: 'Check this phone number. Start a foreign one with + and its country code.',
  maskIncomplete: 'This is not complete. The format is {pattern}.',
  maskMisfit: 'This does not fit the format {pattern}.',
}

export const formatWords = {
  formatInvalid: 'Check this value.',
}

export const dateWords = {
  dateInvalid: 'Enter the date as {pattern}.',
  dateYear: 'Write the year with four digits.',
  dateCalendar: 'Write the year in the Gregorian calendar.',
  dateDay: 'That month has no day {day}.',
  dateMin: 'Enter {min} or later.',
  dateMax: 'Enter {max} or earlier.',
}

export const timeWords = {
  timeInvalid: 'Enter a time that exists, such as {example}.',
  timeMin: 'Enter {min} or later.',
  timeMax: 'Enter {max} or earlier.',
}

export const cardWords = {
  cardInvalid: 'Enter the 12 to 19 digits of the card.',
  cardCheck: 'A digit of this card number is wrong or missing.',
}

export const expiryWords = {
  expiryInvalid: 'Enter the month and the year, such as 03/31.',
}

export const ibanWords = {
  ibanInvalid: 'An IBAN has two letters, two digits, and then letters and digits.',
  ibanCountry: 'No IBAN starts with {country}.',
  ibanLength: 'An IBAN that starts with {country} has {length} characters. This has {count}.',
  ibanCheck: 'A character of this IBAN is wrong.',
}

export const editableWords = {
  editableTooLong: 'Use at most {limit} characters. This has {count}.',
  editableOneLine: 'Keep this to one line.',
}

export const autocompleteWords = {
  autocompleteLoading: 'Searching…',
  autocompleteEmpty: 'No matches',
  autocompleteFailed: 'The suggestions could not be loaded.',
  autocompleteCount: 'Suggestions: {count}',
  autocompleteMore: 'More…',
  autocompleteChoose: 'Choose one from the list.',
  autocompleteShort: 'Type {count} or more characters.',
}

export const choiceWords = {
  choiceRemove: 'Remove {label}',
  choiceAdded: '{label} added',
  choiceRemoved: '{label} removed',
  choiceSummary: 'Chosen: {labels}',
  choiceLimit: 'Choose at most {limit}.',
}

export const valueWords = {
  valueInvalid: 'Check this value.',
  valueDate: 'Enter a date that exists.',
  valueTime: 'Enter a time.',
  valueSkipped: 'The clocks skip {text} on that day.',
}

export const brickWords = {
  brickLoading: 'Loading…',
  brickFailed: 'This could not be loaded.',
}

export type MessageName = keyof (typeof brickWords &
  typeof valueWords &
  typeof autocompleteWords &
  typeof choiceWords &
  typeof editableWords &
  typeof dialogWords &
  typeof questionWords &
  typeof confirmWords &
  typeof fieldWords &
  typeof formatWords &
  typeof dateWords &
  typeof timeWords &
  typeof cardWords &
  typeof expiryWords &
  typeof ibanWords &
  typeof modalWords &
  typeof notificationWords &
  typeof redirectWords)
