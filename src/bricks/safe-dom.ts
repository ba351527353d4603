// The only way from a description, and so from data, into an element.
import { brickError } from './path.ts'
import { isPlainObject, textOf } from './template.ts'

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
  if (isHandler || UNSAFE_NAME.test(name) || typeof (element as any)[name] === 'function') {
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
  const isText = typeof (element as any)[name] === 'string'
  // Missing data must not show as "undefined".
  if ((value === undefined || value === null) && isText) return
  const isProperty = name in element || (isCustom(element) && !/^(class|for)$|-/.test(name))
  if (
    isProperty &&
    Reflect.set(element, name, isText && !isCustom(element) ? textOf(value) : value)
  )
    return
  const isFlag = typeof value === 'boolean' && !name.startsWith('aria-')
  if (value === undefined || value === null || (isFlag && !value)) element.removeAttribute(name)
  else element.setAttribute(name, isFlag ? '' : textOf(value))
}
