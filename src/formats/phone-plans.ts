// What the phone reader and the add-on for every country have agreed on.

/** What a numbering plan makes of a number, which may be unfinished. */
export interface Dialled {
  /** The number as it is shown while it is typed. Missing if it cannot be formatted. */
  partial?: string
  /** Present for a whole number. */
  e164?: string
  /** How a whole number is shown. */
  text?: string
  /** What is wrong with it, where the plan can tell. */
  problem?: 'phoneCountry' | 'phoneTrunk'
  /** Whether every such number has the same length, so that a missing digit shows. */
  hasFixedLength?: boolean
}

/** `number` is digits, with a `+` in front if it had one. `written` still has its punctuation. */
export type Plan = (number: string, written: string) => Dialled

/** Where the add-on leaves its plans. Global, since it is a script of its own. */
export const PLANS = /* @__PURE__ */ Symbol.for('graftkit.phonePlans')
export type PlanHost = { [PLANS]?: (country: string) => Plan | undefined }
