export const questionWords = {
  confirmQuestion: 'Are you sure?',
}

export const confirmWords = {
  confirmAccept: 'OK',
  confirmCancel: 'Cancel',
}
