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
