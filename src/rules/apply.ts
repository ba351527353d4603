// Gives the kit's attributes to markup that one cannot edit.
import { build } from '../build/build.ts'
import { report } from '../build/report.ts'
import { ATTRIBUTE_NAMES } from '../derived/attribute-names.ts'
import { all, type Cleanup } from '../dom/listen.ts'
import { elementError } from '../dom/options.ts'
import { ruledAttributes } from '../dom/ownership.ts'

/** By selector, the attributes that its matches get. `true` is a bare attribute. */
export type Rules = Record<string, Record<string, string | number | boolean>>

export type Rule = [selector: string, attributes: unknown]

/** These would make a script's text into rules or markup. */
const NOT_BY_RULE = ['data-graft-rules', 'data-bricks']

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value)

function attributesIn(
  [selector, given]: Rule,
  complain: (problem: string) => void,
): [string, string][] {
  const place = `in the rule "${selector}"`
  if (!isObject(given)) {
    complain(`${place}, the attributes have to be an object, such as { "data-autocomplete": "" }`)
    return []
  }
  return Object.entries(given).flatMap(([written, value]): [string, string][] => {
    const name = written.trim().toLowerCase()
    const isKits =
      (ATTRIBUTE_NAMES as readonly string[]).includes(name) && !NOT_BY_RULE.includes(name)
    const isText = ['string', 'number', 'boolean'].includes(typeof value)
    if (isKits && isText) return [[name, value === true ? '' : `${value}`]]
    complain(
      isKits
        ? `${place}, ${name} accepts a text, a number, true or false, not ${JSON.stringify(value)}`
        : `${place}, "${written}" is not one of the kit's attributes that a rule can set`,
    )
    return []
  })
}

/** A fetched modal gives an id that the page has too the ending `-modal`. */
const withModalIds = (selector: string): string =>
  selector.replace(
    /"[^"]*"|'[^']*'|\[[^\]]*\]|\\.|#([\w-]+)(?![\w\\\u0080-\uffff-])/g,
    (part, id) => (id ? `:is(#${id},#${id}-modal)` : part),
  )

function applyRule(selector: string, attributes: [string, string][]): Cleanup {
  const names = attributes.map(([name]) => name)
  const wide = withModalIds(selector)

  /** An element keeps them when it stops matching, since a behaviour may change its name or its type. */
  function give(element: Element): void {
    const given = ruledAttributes().get(element) ?? new Map()
    ruledAttributes().set(element, given)
    for (const [name, value] of attributes) {
      const earlier = given.get(name)
      const isLeftOver =
        earlier?.value === element.getAttribute(name) && !element.matches(earlier.selector)
      if (element.hasAttribute(name) && !isLeftOver) continue
      element.setAttribute(name, value)
      given.set(name, { value, selector: wide })
    }
  }

  function takeBack(element: Element): void {
    for (const [name, given] of ruledAttributes().get(element) ?? [])
      if (
        given.selector === wide &&
        names.includes(name) &&
        element.getAttribute(name) === given.value
      )
        element.removeAttribute(name)
  }

  // A morph takes away what its markup lacks.
  const observer = new MutationObserver((records) => {
    for (const { target } of records) if ((target as Element).matches(wide)) give(target as Element)
  })
  const unregister = build(wide, (element) => {
    give(element)
    observer.observe(element, { attributeFilter: names })
  })

  return all(unregister, () => {
    observer.disconnect()
    document.querySelectorAll(names.map((name) => `[${name}]`).join()).forEach(takeBack)
  })
}

function isSelector(selector: string): boolean {
  try {
    document.documentElement.matches(selector)
    return true
  } catch {
    return false
  }
}

/** A bad rule is reported, and the others apply. `block` is the script that they came from. */
export function applyEach(rules: Rule[], block?: Element): Cleanup {
  const complain = (problem: string): void => report(elementError('rules', problem, block))
  const undos = rules.map((rule) => {
    // A selector that was copied from a page of text may have its spaces that do not break.
    const selector = rule[0].replace(/\s+/g, ' ').trim()
    if (!isSelector(selector)) return void complain(`"${selector}" is not a selector`)
    const attributes = attributesIn(rule, complain)
    return attributes[0] && applyRule(selector, attributes)
  })
  return all(...undos)
}

/** Gives present and future matches the attributes that they lack. The result takes those away again. */
export function applyRules(rules: Rules): Cleanup {
  if (!isObject(rules))
    throw elementError(
      'rules',
      'applyRules() takes an object, such as { select: { "data-autocomplete": "" } }',
    )
  return applyEach(Object.entries(rules))
}
