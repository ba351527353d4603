/** An error about one element, which it carries so that the console can show it. */
export function elementError(behaviour: string, problem: string, element?: Element): Error {
  return Object.assign(new Error(`Graft ${behaviour}: ${problem}`), { element })
}

/** For the `null` that a selector with no match gives. */
export function demandElement(behaviour: string, element: Element): void {
  if (!element?.nodeType) throw elementError(behaviour, `an element is needed, not ${element}`)
}

/** A bare attribute, or one set to "true", is on. */
export function flagOption(behaviour: string, element: Element, attribute: string): boolean {
  const value = element.getAttribute(attribute) ?? 'false'
  if (value === 'false') return false
  if (['', 'true', attribute].includes(value)) return true
  throw elementError(
    behaviour,
    `${attribute} accepts no value, "true" or "false", not "${value}"`,
    element,
  )
}

export interface NumberRule {
  /** The option's name in script. */
  name: string
  attribute: string
  accepted: string
  accepts(value: number): boolean
}

/** Reads the attribute or, without it, checks the value that script gave. */
export function numberOption(
  behaviour: string,
  element: Element,
  rule: NumberRule,
  fromScript: number,
): number {
  const text = element.getAttribute(rule.attribute)
  const value = text === null ? fromScript : Number(text.trim() || NaN)
  if (Number.isFinite(value) && rule.accepts(value)) return value
  const source = text === null ? rule.name : rule.attribute
  throw elementError(
    behaviour,
    `${source} accepts ${rule.accepted}, not "${text ?? value}"`,
    element,
  )
}
