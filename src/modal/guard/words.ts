export const guardWords = {
  modalUnsaved: 'Discard your changes?',
  modalDiscard: 'Discard',
  modalKeepEditing: 'Keep editing',
}
