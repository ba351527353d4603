const claimed = new WeakSet<Event>()

/** Says whether an event is new to the kit. One that it sent itself, or has heard already, is not. */
export function claim(event: Event): boolean {
  if (claimed.has(event)) return false
  claimed.add(event)
  return true
}

/** Tells the page of a change that the browser does not know of. */
export function send(
  element: Element,
  type: 'input' | 'change',
  inputType = 'insertReplacementText',
): void {
  const event =
    type === 'input'
      ? new InputEvent(type, { bubbles: true, composed: true, inputType })
      : new Event(type, { bubbles: true })
  claim(event)
  element.dispatchEvent(event)
}
