export const editableWords = {
  editableTooLong: 'Use at most {limit} characters. This has {count}.',
  editableOneLine: 'Keep this to one line.',
}
