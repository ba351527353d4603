import { all, isComposingKey, listen, type Cleanup } from '../../dom/listen.ts'

/** Leads the focus between the text and the chips' buttons. */
export function handleChipKeys(input: HTMLInputElement, list: HTMLElement): Cleanup {
  const stops = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>(':enabled'), input]

  /** 1 for the arrow that points to the end of the line, and -1 for the other one. */
  function stepOf(key: string): number {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0
    return step && getComputedStyle(list).direction === 'rtl' ? -step : step
  }

  function focusBeside(current: HTMLElement, step: number): void {
    const all = stops()
    all[all.indexOf(current) + step]?.focus()
  }

  const isPlain = (event: KeyboardEvent): boolean =>
    !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || isComposingKey(event))

  function onTextKey(event: KeyboardEvent): void {
    // A Backspace that is held down to empty the text must stop there.
    if (input.value || event.repeat || !isPlain(event)) return
    if (event.key !== 'Backspace' && stepOf(event.key) >= 0) return
    event.preventDefault()
    focusBeside(input, -1)
  }

  function onChipKey(event: KeyboardEvent): void {
    const { key } = event
    const button = event.target as HTMLElement
    // A long list has the focus itself, and scrolls.
    if (button === list) return
    const isText = [...key].length === 1 && key !== ' '
    // The browser then types it into the input. So it does with a paste.
    if (isText || /^(ArrowDown|Dead|Process)$/.test(key)) return input.focus()
    if (!isPlain(event)) return
    if (/^(Backspace|Delete|Enter| )$/.test(key)) {
      if (!event.repeat) remove(button)
    } else if (stepOf(key)) focusBeside(button, stepOf(key))
    else if (key === 'Home') stops()[0]!.focus()
    else if (key === 'End' || key === 'Escape') input.focus()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  function remove(button: HTMLElement): void {
    focusBeside(button, 1)
    button.click()
  }

  return all(listen(input, 'keydown', onTextKey), listen(list, 'keydown', onChipKey))
}
