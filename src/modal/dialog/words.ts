export const dialogWords = {
  modalLabel: 'Dialog',
  modalClose: 'Close',
}
