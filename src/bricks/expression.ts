import jsep from 'jsep'
import { sharedState } from '../dom/shared-state.ts'
import type { Untyped } from '../formats/untyped.ts'
import { brickError, memberOf } from './path.ts'

/** All that an expression can see. */
export interface Scope {
  DATA: unknown
  EVENT?: unknown
}

export type Evaluate = (scope: Scope) => unknown

export const functions = /* @__PURE__ */ sharedState(
  'brickFunctions',
  () => new Map<string, (...values: unknown[]) => unknown>(),
)

/** Lets expressions and events call a function by name. */
export function defineBrickFunction(name: string, action: (...values: Untyped[]) => unknown): void {
  if (typeof action !== 'function')
    throw brickError(`defineBrickFunction needs a function for "${name}"`)
  functions().set(name, action)
}

export function callFunction(name: string, values: unknown[]): unknown {
  const action = functions().get(name)
  if (!action)
    throw brickError(
      `the function "${name}" is not among those defined: ${[...functions().keys()].join(', ') || 'none'}`,
    )
  return action(...values)
}

/** The nodes of jsep's tree that have a meaning here. */
type Tree =
  | { type: 'Literal'; raw: string; value: unknown }
  | { type: 'Identifier'; name: string }
  | {
      type: 'MemberExpression'
      object: Tree
      property: Tree
      computed: boolean
      optional?: boolean
    }
  | { type: 'ArrayExpression'; elements: Tree[] }
  | { type: 'UnaryExpression'; operator: string; argument: Tree }
  | { type: 'BinaryExpression'; operator: string; left: Tree; right: Tree }
  | { type: 'ConditionalExpression'; test: Tree; consequent: Tree; alternate: Tree }
  | { type: 'CallExpression'; callee: Tree; arguments: Tree[] }
  | { type: 'ThisExpression' }

/** Operators take any value, as they do in JavaScript. The compiler allows them all only on numbers. */
type Operand = number

const UNARY: Record<string, (a: Operand) => unknown> = {
  '!': (a) => !a,
  '-': (a) => -a,
  '+': (a) => +a,
}

/** The right side comes as a function, so that `&&` and its kin can leave it alone. */
const BINARY: Record<string, (a: Operand, b: () => Operand) => unknown> = {
  '&&': (a, b) => a && b(),
  '||': (a, b) => a || b(),
  '??': (a, b) => a ?? b(),
  '===': (a, b) => a === b(),
  '!==': (a, b) => a !== b(),
  // oxlint-disable-next-line eqeqeq
  '==': (a, b) => a == b(),
  // oxlint-disable-next-line eqeqeq
  '!=': (a, b) => a != b(),
  '<': (a, b) => a < b(),
  '<=': (a, b) => a <= b(),
  '>': (a, b) => a > b(),
  '>=': (a, b) => a >= b(),
  '+': (a, b) => a + b(),
  '-': (a, b) => a - b(),
  '*': (a, b) => a * b(),
  '/': (a, b) => a / b(),
  '%': (a, b) => a % b(),
}

const LONGEST = 2000
/** What is left of a chain after `?.` has met nothing. */
const CUT_SHORT = Symbol()

/** Turns an expression into closures, so that it is parsed once and needs no `eval`. */
export function compileExpression(source: string): Evaluate {
  function refuse(problem: string, position: number): never {
    throw brickError(
      `${problem} at position ${Math.max(0, position)} of <% ${source.slice(0, 200)} %>`,
    )
  }
  const unsupported = (text: string): never =>
    refuse(`"${text}" is not supported`, source.indexOf(text))

  function link(node: Tree): Evaluate {
    if (node.type !== 'MemberExpression') return compile(node)
    const object = link(node.object)
    const key = node.computed
      ? compile(node.property)
      : () => (node.property as { name: string }).name
    return (scope) => {
      const value = object(scope)
      if (value === CUT_SHORT) return value
      if (value !== null && value !== undefined) return memberOf(value, key(scope))
      if (node.optional) return CUT_SHORT
      throw brickError(`"${key(scope)}" cannot be read from ${value} in <% ${source} %>`)
    }
  }

  function compile(node: Tree): Evaluate {
    switch (node?.type) {
      case 'Literal':
        // jsep would drop the backslash.
        if (/^(?:[^\\]|\\[^ux])*\\[ux]/.test(node.raw)) unsupported(node.raw)
        return () => node.value
      case 'Identifier':
        if (node.name === 'undefined') return () => undefined
        if (node.name !== 'DATA' && node.name !== 'EVENT')
          refuse(`"${node.name}" is neither DATA nor EVENT`, source.indexOf(node.name))
        return (scope) => scope[node.name as keyof Scope]
      case 'MemberExpression': {
        const chain = link(node)
        return (scope) => {
          const value = chain(scope)
          return value === CUT_SHORT ? undefined : value
        }
      }
      case 'ArrayExpression': {
        const items: Evaluate[] = node.elements.map(compile)
        return (scope) => items.map((item) => item(scope))
      }
      case 'UnaryExpression': {
        const operate = UNARY[node.operator] ?? unsupported(node.operator)
        const operand = compile(node.argument)
        return (scope) => operate(operand(scope) as Operand)
      }
      case 'BinaryExpression': {
        const operate = BINARY[node.operator] ?? unsupported(node.operator)
        const [left, right] = [compile(node.left), compile(node.right)]
        return (scope) => operate(left(scope) as Operand, () => right(scope) as Operand)
      }
      case 'ConditionalExpression': {
        const test = compile(node.test)
        const yes = compile(node.consequent)
        const no = compile(node.alternate)
        return (scope) => (test(scope) ? yes : no)(scope)
      }
      case 'CallExpression': {
        const { callee } = node
        if (callee.type !== 'Identifier')
          refuse('only a defined function can be called', source.indexOf('('))
        const values: Evaluate[] = node.arguments.map(compile)
        return (scope) =>
          callFunction(
            callee.name,
            values.map((value) => value(scope)),
          )
      }
      case 'ThisExpression':
        return unsupported('this')
      default:
        return refuse('exactly one expression is needed', source.search(/[,;]|$/))
    }
  }

  if (source.length > LONGEST) refuse(`an expression has at most ${LONGEST} characters`, LONGEST)
  let tree: Tree
  try {
    tree = jsep(source) as Tree
  } catch (error) {
    const { description, index } = error as { description: string; index: number }
    refuse(description, index)
  }
  return compile(tree)
}
