import type { Untyped } from '../formats/untyped.ts'
import { callFunction, type Scope } from './expression.ts'
import {
  brickError,
  isPlainObject,
  keysOfProperty,
  refuseStrayKeys,
  valueAt,
  type Path,
} from './path.ts'
import { whilePending } from './pending.ts'
import { answerOf, propertiesFrom, type Resolve } from './providers.ts'
import { createElement, isCustom, setControlState, setProperty } from './safe-dom.ts'
import { fill, isSingle } from './template.ts'
import { nest, settingsFrom, type DataTransform, type Settings } from './transform-data.ts'

/** A listener, an expression, or a defined function with its arguments. */
export type BrickHandler =
  | ((event: Event, data: Untyped) => unknown)
  | string
  | { action: string; args?: readonly unknown[] }

export interface Brick {
  /** A tag name. */
  brick: string
  properties?: Record<string, unknown>
  transform?: DataTransform
  transformFrom?: Path
  events?: Record<string, BrickHandler | readonly BrickHandler[]>
  /** The brick is left out if this comes to something false. */
  if?: string | boolean | Resolve
  slots?: Record<string, { type?: 'bricks'; bricks: readonly Brick[] }>
  useResolves?: Resolve | readonly Resolve[]
}

export type UseBrick = Brick | readonly Brick[]

/** Where rendered elements are going. */
interface Place {
  parent?: Element
  /** Called for each element, before it is inserted. */
  prepare?(element: Element): void
}

const KEYS = [
  'brick',
  'properties',
  'transform',
  'transformFrom',
  'events',
  'if',
  'slots',
  'useResolves',
]
const LIST_CONTAINER = /(^|\.)list-container$/

/** Gives the element for one description. For a list, or where `if` leaves it out, it gives a fragment. */
export function renderBrick(useBrick: UseBrick, data?: unknown): Element | DocumentFragment {
  const fragment = renderInto(useBrick, data, {})
  return (!Array.isArray(useBrick) && fragment.firstElementChild) || fragment
}

export function renderInto(
  useBrick: UseBrick,
  data: unknown,
  place: Place,
  fragment = new DocumentFragment(),
): DocumentFragment {
  for (const brick of [useBrick].flat() as Brick[]) {
    const element = renderIf(brick, { DATA: data }, place)
    if (element) fragment.append(element)
  }
  return fragment
}

function renderIf(brick: Brick, scope: Scope, place: Place): Element | undefined {
  if (!isPlainObject(brick))
    throw brickError(`a description is an object with a brick, not ${JSON.stringify(brick)}`)
  refuseStrayKeys(brick, KEYS, `the brick ${brick.brick}`)
  const condition = brick.if
  if (condition === undefined) return renderOne(brick, scope, place)
  if (typeof condition === 'string' && !isSingle(condition)) {
    throw brickError(
      `if takes one placeholder or expression, since "${condition}" would always be true`,
    )
  }
  if (!isPlainObject(condition))
    return fill(condition, scope) ? renderOne(brick, scope, place) : undefined

  const placeholder = document.createElement('template')
  place.prepare?.(placeholder)
  const resolve: Resolve = condition
  function showIfMet(answer: unknown): void {
    const isMet = resolve.transform
      ? nest(propertiesFrom(answer, resolve)).if
      : valueAt(answer, resolve.transformFrom)
    placeholder.replaceWith(...(isMet ? [renderOne(brick, scope, place)] : []))
  }
  whilePending(placeholder, (signal) => answerOf(resolve, scope, signal), showIfMet)
  return placeholder
}

function renderOne(brick: Brick, scope: Scope, place: Place): Element {
  const isList = LIST_CONTAINER.test(brick.brick) && !customElements.get(brick.brick)
  const element = createElement(isList ? 'div' : brick.brick, place.parent)
  const { transform, transformFrom: from } = brick
  // As a placeholder, they would let data bring a template of its own.
  if (!isPlainObject(brick.properties ?? {}))
    throw brickError('properties is a map from names to values')
  if (from !== undefined && !transform)
    console.warn(
      brickError(`transformFrom in the brick ${brick.brick} has no transform to go with`),
    )
  const settings = [
    ...Object.entries(fill(brick.properties ?? {}, scope) as object),
    ...(transform ? settingsFrom(scope.DATA, transform, { from }) : []),
  ]
  const setAll = propertySetter(element)

  setAll(settings, () => {
    for (const [name, slot] of Object.entries(brick.slots ?? {})) {
      if (!slot?.bricks || (slot.type ?? 'bricks') !== 'bricks')
        throw brickError(`the slot "${name}" needs a list of bricks`)
      refuseStrayKeys(slot, ['type', 'bricks'], `the slot "${name}"`)
      const prepare =
        name && name !== 'default'
          ? (child: Element) => child.setAttribute('slot', name)
          : undefined
      element.append(renderInto(slot.bricks, scope.DATA, { parent: element, prepare }))
    }
  })
  for (const [type, handlers] of Object.entries(brick.events ?? {})) {
    for (const handler of [handlers].flat() as BrickHandler[])
      element.addEventListener(type, listenerFor(handler, scope))
  }
  const resolves = [brick.useResolves ?? []].flat() as Resolve[]
  if (resolves[0]) {
    whilePending(
      element,
      (signal) => Promise.all(resolves.map((resolve) => answerOf(resolve, scope, signal))),
      (answers) =>
        setAll(answers.flatMap((answer, index) => propertiesFrom(answer, resolves[index]!))),
    )
  }
  place.prepare?.(element)
  return element
}

/** A built-in element has no other objects that are safe to write into. */
function refusePathsInto(element: Element, settings: Settings): void {
  for (const [name] of isCustom(element) ? [] : settings) {
    const [first, ...rest] = keysOfProperty(name)
    const most = first === 'style' || first === 'dataset' ? 1 : 0
    if (rest.length <= most) continue
    throw brickError(
      `${name} cannot be set on <${element.localName}>: only style and dataset have parts`,
      element,
    )
  }
}

/** A built-in element with `useBrick` is a list container. A custom element does its own rendering. */
function propertySetter(element: Element): (settings: Settings, addChildren?: () => void) => void {
  let itemBrick: UseBrick | undefined
  let items: ChildNode[] = []
  /** All that has been set, so that a later `config.size` leaves the rest of `config` alone. */
  let known: Record<string, unknown> = {}
  /** Set last, and again after a resolve: a select's value needs its options. */
  const state = new Map<string, unknown>()

  function showItems(data: unknown): void {
    if (!Array.isArray(data ?? []))
      throw brickError('the data of a list container is an array', element)
    const fragment = new DocumentFragment()
    for (const item of (data ?? []) as unknown[])
      renderInto(itemBrick!, item, { parent: element }, fragment)
    for (const old of items) old.remove()
    items = [...fragment.childNodes]
    element.append(fragment)
  }

  return (settings, addChildren) => {
    refusePathsInto(element, settings)
    const names = new Set(settings.map(([name]) => `${keysOfProperty(name)[0]}`))
    // A style that is given as text would be lost under the first of its parts.
    const styleText = settings.find(
      ([name, value]) => name === 'style' && typeof value === 'string',
    )
    known = nest(settings, known)
    if (styleText && isPlainObject(known.style)) setProperty(element, ...styleText)
    const properties = Object.fromEntries([...names].map((name) => [name, known[name]]))
    if (!isCustom(element)) itemBrick ??= properties.useBrick as UseBrick | undefined
    const entries = Object.entries(properties).filter(
      ([name]) => !itemBrick || (name !== 'useBrick' && name !== 'data'),
    )
    for (const [name, value] of entries) {
      if (name === 'value' || name === 'checked') state.set(name, value)
      else setProperty(element, name, value)
    }
    // Only now, since text would wipe them.
    addChildren?.()
    if (itemBrick && 'data' in properties) showItems(properties.data)
    for (const [name, value] of state) setControlState(element, name, value)
  }
}

function listenerFor(handler: BrickHandler, { DATA }: Scope): (event: Event) => unknown {
  if (typeof handler === 'function') return (event) => handler(event, DATA)
  if (typeof handler === 'string' ? !handler.includes('<%') : !handler?.action) {
    throw brickError(
      `an event takes a function, an <% expression %> or { action, args }, not ${JSON.stringify(handler)}`,
    )
  }
  if (typeof handler === 'object') refuseStrayKeys(handler, ['action', 'args'], 'an event')
  return (event) => {
    const { name, value, checked } = event.target as HTMLInputElement
    // A copy, since the event itself leads to the window.
    const scope = {
      DATA,
      EVENT: {
        type: event.type,
        detail: (event as CustomEvent).detail,
        target: { name, value, checked },
      },
    }
    if (typeof handler === 'string') return fill(handler, scope)
    return callFunction(
      handler.action,
      handler.args ? (fill(handler.args, scope) as unknown[]) : [event, DATA],
    )
  }
}
