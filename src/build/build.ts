import { attachAgain } from './attachments.ts'
import type { Registration } from './lookup.ts'
import { scopeOf } from './scope.ts'
import { cluesOf, joinChain } from './selector.ts'
import type { BuildOptions, Callback, ElementOf, EventOf, Root, Selector } from './types.ts'

/** The default selector: the root of each added subtree. */
export const ALWAYS = '@always'

/** The default type: call the callback with the element. */
export const CALL = '@call'

let calls = 0

type AnyOptions = Omit<BuildOptions<Element, Selector, string, unknown[]>, 'callback'> & {
  callback: (...values: unknown[]) => unknown
}

/**
 * Runs a callback once for each element that matches, now or later. A function that the callback
 * returns runs when the element leaves or stops matching.
 *
 * @returns A function that unregisters and cleans up.
 */
export function build<E extends ElementOf<S>, const S extends Selector = string>(
  selector: S,
  callback: Callback<E>,
): () => void
/** Listens to an event on each element that matches, now or later. */
export function build<
  E extends ElementOf<S>,
  const S extends Selector = string,
  Type extends string = string,
>(
  selector: S,
  type: Type,
  listener: Callback<Type extends typeof CALL ? E : EventOf<Type, E>>,
): () => void
/** Runs a callback on the root of each added subtree. */
export function build(callback: Callback<Element>): () => void
export function build<
  E extends Element & ElementOf<S>,
  const S extends Selector = string,
  Type extends string = typeof CALL,
  Args extends readonly unknown[] = [],
>(options: BuildOptions<E, S, Type, Args>): () => void
export function build(...parameters: unknown[]): () => void {
  const {
    selector = ALWAYS,
    type = CALL,
    priority = 1000,
    root = document,
    args = [],
    callback,
  } = optionsFrom(parameters)
  demand(typeof type === 'string', 'type', 'an event name; other options go in one object')
  demand(typeof callback === 'function', 'callback', 'a function')
  demand([selector].flat().every(isString), 'selector', 'a string or an array of strings')
  demand(typeof priority === 'number', 'priority', 'a number')
  demand(root?.querySelectorAll, 'root', 'a document, element or shadow root')

  const registration: Registration = {
    type: type === CALL ? '' : type,
    priority,
    serial: ++calls,
    setUp(element) {
      if (type === CALL) return callback(element, ...args)
      const listener = (event: Event): unknown => callback(event, ...args)
      element.addEventListener(type, listener)
      return () => element.removeEventListener(type, listener)
    },
  }
  if (selector !== ALWAYS) {
    registration.selector = joinChain(selector)
    // Throws the browser's own SyntaxError, which quotes the selector.
    document.createDocumentFragment().querySelector(registration.selector)
    registration.clues = cluesOf(registration.selector)
  }

  const scope = scopeOf(root)
  scope.add(registration)
  return () => scope.remove(registration)
}

const isString = (value: unknown): boolean => typeof value === 'string'

function demand(isMet: unknown, option: string, accepted: string): void {
  if (!isMet) throw new TypeError(`Graft build: ${option} must be ${accepted}`)
}

function optionsFrom([first, second, third]: unknown[]): AnyOptions {
  if (typeof first === 'function') return { callback: first } as AnyOptions
  if (!second) return { ...(first as AnyOptions) }
  return { selector: first, type: third && second, callback: third ?? second } as AnyOptions
}

/** Cleans up every behaviour on `root` and inside it, then attaches again: for use after a morph. */
export function rebuild(root: Root = document): void {
  attachAgain([root])
}
