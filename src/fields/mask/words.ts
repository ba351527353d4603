export const maskWords = {
  maskIncomplete: 'This is not complete. The format is {pattern}.',
  maskMisfit: 'This does not fit the format {pattern}.',
}
