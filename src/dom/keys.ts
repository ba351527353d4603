/** Safari marks the Enter that confirms a composition only by this key code. */
const IME_KEY_CODE = 229

export const isComposingKey = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE
