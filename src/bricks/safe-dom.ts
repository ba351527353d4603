// The only way from a description, and so from data, into an element.
import { brickError, isPlainObject } from './path.ts'
import { textOf } from './placeholder.ts'

const SVG = 'http://www.w3.org/2000/svg'

/** Each runs its content or a URL as code, or changes what other URLs and attributes mean. */
const UNSAFE_TAG = /^(script|style|link|base|meta|object|embed|set|animate)$/i
const UNSAFE_NAME = /^((inner|outer)HTML|srcdoc|protocol|__proto__|constructor)$/i
const URL_NAME = /href|src|action|url/i

export function createElement(tag: unknown, parent?: Element): Element {
  if (typeof tag !== 'string' || !/^[a-z][\w.-]*$/i.test(tag))
    throw brickError(`brick accepts a tag name, not ${JSON.stringify(tag)}`)
  if (UNSAFE_TAG.test(tag))
    throw brickError(`a brick cannot be a <${tag}>, in which data would be more than text`)
  const isSvg =
    tag === 'svg' || (parent?.namespaceURI === SVG && parent.localName !== 'foreignObject')
  return isSvg ? document.createElementNS(SVG, tag) : document.createElement(tag)
}

export const isCustom = (element: Element): boolean => element.localName.includes('-')

function check(element: Element, name: string, value: unknown): void {
  // A custom element may well have `once` or `online`.
  const isHandler =
    /^on/i.test(name) &&
    (!isCustom(element) ||
      name.toLowerCase() in element ||
      /^on(focus(in|out)|touch|[A-Z])/.test(name))
  if (isHandler || UNSAFE_NAME.test(name) || typeof Reflect.get(element, name) === 'function') {
    throw brickError(
      `${name} cannot be set on <${element.localName}>: data stays text${isHandler ? ', and listeners go in events' : ''}`,
      element,
    )
  }
  if (!URL_NAME.test(name) || isPlainObject(value)) return
  // As the browser reads it, past tabs, line breaks and leading control characters.
  const protocol = URL.canParse(`${value}`) && new URL(`${value}`).protocol
  if (protocol === 'javascript:' || (protocol === 'data:' && element.localName.endsWith('frame'))) {
    throw brickError(`${name} on <${element.localName}> cannot be a ${protocol} URL`, element)
  }
}

/** Sets a property, or an attribute where the element has no such property to set. */
export function setProperty(element: Element, name: string, value: unknown): void {
  check(element, name, value)
  if ((name === 'style' || name === 'dataset') && isPlainObject(value)) {
    const { style, dataset } = element as HTMLElement
    for (const [key, part] of Object.entries(value)) {
      if (name === 'dataset') dataset[key] = textOf(part)
      else
        style.setProperty(
          key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase(),
          textOf(part),
        )
    }
    return
  }
  if (isCustom(element) && !/^(class|for)$|-/.test(name) && !(name in HTMLElement.prototype)) {
    return void Reflect.set(element, name, value)
  }
  // Missing data must not turn into "undefined", or a maxLength of 0.
  if (value === undefined || value === null) return
  const type = typeof Reflect.get(element, name)
  // `draggable: 'false'`, `width: '100%'` and `download: true` are spelt as attributes.
  const isAttribute =
    !(name in element) ||
    (typeof value === 'string' && (type === 'boolean' || type === 'number')) ||
    (typeof value === 'boolean' && /^(download|popover)$/.test(name))
  const given = type === 'string' || name === 'textContent' ? textOf(value) : value
  if (!isAttribute && Reflect.set(element, name, given)) return
  const attribute = name === 'className' ? 'class' : name
  const isFlag = typeof value === 'boolean' && !name.startsWith('aria-')
  if (isFlag) element.toggleAttribute(attribute, value)
  else element.setAttribute(attribute, textOf(value))
}

/** Sets what a control holds as its default too, so that a reset brings it back. */
export function setControlState(element: Element, name: string, value: unknown): void {
  if (element instanceof HTMLSelectElement && name === 'value') {
    const wanted = [value ?? []].flat().map(textOf)
    for (const option of element.querySelectorAll('option'))
      option.defaultSelected = wanted.includes(option.value)
    return
  }
  if (element.matches('input,textarea'))
    setProperty(element, name === 'value' ? 'defaultValue' : 'defaultChecked', value)
  else setProperty(element, name, value)
}
