import { compileExpression, type Evaluate, type Scope } from './expression.ts'
import { brickError, isPlainObject } from './path.ts'
import { compilePlaceholder, textOf } from './placeholder.ts'

const CACHE_SIZE = 5000
const OPENING = /@\{|<%/g
/** The rest of a placeholder or an expression. Its end does not count inside quotes. */
const RESTS = {
  '@{': /((?:\["[^"]*"\]|\['[^']*'\]|=\s*"(?:\\.|[^"\\])*"|=\s*\{[^{}]*\}|[^{}])*?)\}/y,
  '<%': /((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"'])*?)%>|(.*?)%>/sy,
}
/** Other systems fill in `${QUERY.page}` and its like. */
const FOREIGN = /\$\{\s*[a-z][^}]*\}/i

type Part = string | Evaluate

const compiled = new Map<string, Part[]>()

function parse(template: string): Part[] {
  const parts: Part[] = []
  let end = 0
  for (const { 0: opening, index } of template.matchAll(OPENING)) {
    if (index < end) continue
    const rest = RESTS[opening as keyof typeof RESTS]
    rest.lastIndex = index + 2
    const match = rest.exec(template)
    if (!match)
      throw brickError(
        `the ${opening} at position ${index} of "${template.slice(0, 200)}" is not closed`,
      )
    const source = (match[1] ?? match[2]!).trim()
    parts.push(
      template.slice(end, index),
      opening === '@{' ? compilePlaceholder(source) : compileExpression(source),
    )
    end = rest.lastIndex
  }
  const all = [...parts, template.slice(end)].filter(Boolean)
  const [foreign] = all.flatMap((part) => (typeof part === 'string' && FOREIGN.exec(part)) || [])
  if (foreign) console.warn(brickError(`${foreign} is not supported, and stays text. Use @{…}`))
  return all
}

function partsOf(template: string): Part[] {
  let parts = compiled.get(template)
  if (!parts) {
    if (compiled.size > CACHE_SIZE) compiled.clear()
    // A block of YAML ends in a line break, which should not turn an expression's value into text.
    const bare = template.trim()
    const inner = /^<%.*%>$/s.test(bare) ? parse(bare) : []
    compiled.set(template, (parts = inner.length === 1 ? inner : parse(template)))
  }
  return parts
}

/** Whether a template is one placeholder or expression, and so keeps its value's type. */
export function isSingle(template: string): boolean {
  const parts = partsOf(template)
  return parts.length === 1 && typeof parts[0] === 'function'
}

/**
 * Fills in the strings of a description. What comes from the data is never looked at again.
 * `encode` applies to values that go inside other text.
 */
export function fill(template: unknown, scope: Scope, encode = (text: string) => text): unknown {
  if (Array.isArray(template)) return template.map((item) => fill(item, scope))
  if (isPlainObject(template)) {
    // A `useBrick` is filled in later, with the data of whoever renders it.
    return Object.fromEntries(
      Object.entries(template).map(([key, value]) => [
        key,
        key === 'useBrick' ? value : fill(value, scope),
      ]),
    )
  }
  if (typeof template !== 'string') return template
  const parts = partsOf(template)
  if (isSingle(template)) return (parts[0] as Evaluate)(scope)
  return parts
    .map((part) => (typeof part === 'string' ? part : encode(textOf(part(scope)))))
    .join('')
}
