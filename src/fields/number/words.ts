export const numberWords = {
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
}
