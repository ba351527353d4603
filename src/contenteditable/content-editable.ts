import { impose, lendAttribute, takeBack } from '../dom/additions.ts'
import { all, isComposingKey, listen, type Cleanup } from '../dom/listen.ts'
import { demandElement, elementError } from '../dom/options.ts'
import { fillerOf, spacingOf } from './content.ts'
import { createEditor, type Editor } from './editor.ts'
import { joinForm, type FormControl } from './form-control.ts'

declare global {
  interface HTMLElement {
    /** The behaviour of an element with `data-editable`, for as long as it is attached. */
    editable?: ContentEditable
  }
}

export type HTMLEditableElement = HTMLElement & { editable: ContentEditable }

const ATTRIBUTE = 'contenteditable'

const isAboutAttribute = ({ type }: MutationRecord): boolean => type === 'attributes'

/** Makes an element's content editable as plain text. */
export class ContentEditable {
  declare readonly element: HTMLEditableElement
  #editor!: Editor
  #control!: FormControl
  #undo!: Cleanup

  /** On an element that already has an instance, this returns that one. */
  constructor(target: HTMLElement) {
    demandElement('contenteditable', target)
    const element = target as HTMLEditableElement
    if (element.editable?.element === element) return element.editable
    if (element.matches('input,textarea,select')) {
      throw elementError('contenteditable', `<${element.localName}> is a control already`, element)
    }
    this.element = element
    const isOn = (): boolean =>
      this.#isOn() && !element.closest('fieldset:disabled') && !element.hasAttribute('disabled')
    let confirmsComposition = false

    this.#editor = createEditor(element, isOn, () => confirmsComposition || this.#enter())
    try {
      this.#control = joinForm(element, this.#editor, isOn)
    } catch (error) {
      this.#editor.destroy()
      throw error
    }
    // Only now, since a copy has had what was lent to it until here.
    const authored = element.getAttribute(ATTRIBUTE)
    const observer = new MutationObserver((records) =>
      records.some(isAboutAttribute) ? this.#followAttribute() : this.#control.update(),
    )
    observer.observe(element, {
      attributeFilter: [ATTRIBUTE],
      childList: true,
      characterData: true,
      subtree: true,
    })

    this.#undo = all(
      () => observer.disconnect(),
      lendAttribute(element, 'role', 'textbox'),
      listen(element, 'keydown', (event) => {
        confirmsComposition = event.key === 'Enter' && isComposingKey(event)
        if (confirmsComposition) setTimeout(() => (confirmsComposition = false))
        if (isOn()) this.onKeyDown(event)
      }),
      // An edit has been accounted for by the time that its event arrives.
      listen(element, 'input', () => {
        if (observer.takeRecords().some(isAboutAttribute)) this.#followAttribute()
      }),
      this.#editor.destroy,
      () => {
        this.deactivate()
        this.#control.destroy()
        element.removeAttribute('aria-readonly')
        if (authored !== null) element.setAttribute(ATTRIBUTE, authored)
      },
    )
    element.editable = this
    if (authored?.toLowerCase() === 'false') this.#followAttribute()
    else this.activate()
    this.#control.resume()
  }

  /** Switches editing on, by way of the `contenteditable` attribute. */
  activate(): void {
    if (!this.#isOn()) impose(this.element, ATTRIBUTE, 'true')
    this.#followAttribute()
  }

  /** Switches editing off. The text is still submitted. */
  deactivate(): void {
    takeBack(this.element, ATTRIBUTE)
    this.element.removeAttribute(ATTRIBUTE)
    this.#followAttribute()
  }

  /** The line break that the element's `white-space` calls for. */
  br(): '\n' | '<br>' {
    return spacingOf(this.element).keepsBreaks ? '\n' : '<br>'
  }

  brNode(): Text | HTMLBRElement {
    return this.br() === '\n' ? new Text('\n') : document.createElement('br')
  }

  /** The inner HTML, without the filler `<br>`. */
  value(): string {
    const html = this.element.innerHTML
    return fillerOf(this.element) ? html.slice(0, html.lastIndexOf('<br')) : html
  }

  /** The plain text, with `\n` for each line break. */
  text(): string {
    return this.#editor.text()
  }

  /** Replaces the text, and fires no event. An equal text changes nothing, not even the caret. */
  setText(text: string): void {
    const before = this.text()
    this.#editor.setText(`${text ?? ''}`)
    const isChanged = this.text() !== before
    this.#control.update(isChanged)
  }

  /** Handles Enter. Wrap or replace it on an instance, to run before, after or instead. */
  onKeyDown(event: KeyboardEvent): void {
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey
    if (event.key !== 'Enter' || isShortcut || event.defaultPrevented || isComposingKey(event))
      return
    event.preventDefault()
    this.#enter()
  }

  /** Takes the behaviour off, and leaves the text. */
  destroy(): void {
    if (this.element.editable !== this) return
    this.#undo()
    Reflect.deleteProperty(this.element, 'editable')
  }

  #isOn(): boolean {
    return (this.element.getAttribute(ATTRIBUTE) ?? 'false').toLowerCase() !== 'false'
  }

  #enter(): void {
    if (this.#control.isSingleLine()) this.#control.submit()
    else this.#editor.insert('\n', 'insertLineBreak')
  }

  #followAttribute(): void {
    const { element } = this
    const text = this.text()
    if (!text.endsWith('\n')) fillerOf(element)?.remove()
    else if (this.#isOn() && !fillerOf(element)) element.append(document.createElement('br'))
    // Indentation alone would keep the placeholder from showing.
    if (!text && !element.firstElementChild) element.replaceChildren()
    element.setAttribute('aria-readonly', `${!this.#isOn()}`)
    this.#control.update()
  }
}

export function editableFromMarkup(element: HTMLElement): Cleanup {
  const editable = new ContentEditable(element)
  return () => editable.destroy()
}
