export const autocompleteWords = {
  autocompleteLoading: 'Searching…',
  autocompleteEmpty: 'No matches',
  autocompleteFailed: 'The suggestions could not be loaded.',
  autocompleteCount: 'Suggestions: {count}',
  autocompleteMore: 'More…',
  autocompleteChoose: 'Choose one from the list.',
  autocompleteShort: 'Type {count} or more characters.',
  autocompleteCreate: 'Create “{text}”',
  autocompleteCreating: 'Creating “{text}”…',
  autocompleteCreateFailed: '“{text}” could not be created. {reason}',
}

export const choiceWords = {
  choiceRemove: 'Remove {label}',
  choiceAdded: '{label} added',
  choiceRemoved: '{label} removed',
  choiceSummary: 'Chosen: {labels}',
  choiceLimit: 'Choose at most {limit}.',
  choiceClear: 'Clear',
}
