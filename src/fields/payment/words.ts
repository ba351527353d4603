export const cardWords = {
  cardInvalid: 'Enter the 12 to 19 digits of the card.',
  cardCheck: 'A digit of this card number is wrong or missing.',
}

export const expiryWords = {
  expiryInvalid: 'Enter the month and the year, such as 03/31.',
  expiryMin: 'The card has to be valid until {min} or later.',
  expiryMax: 'Enter an expiry of {max} or earlier.',
}

export const ibanWords = {
  ibanInvalid: 'An IBAN has two letters, two digits, and then letters and digits.',
  ibanCountry: 'No IBAN starts with {country}.',
  ibanLength: 'An IBAN that starts with {country} has {length} characters. This has {count}.',
  ibanCheck: 'A character of this IBAN is wrong.',
}
