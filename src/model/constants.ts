/** Stands for every property type. */
export const ALL = null

export const EDIT = 'edit'
export const INPUT = 'input'
export const OUTPUT = 'output'
export const READ = 'read'
export const SAVE = 'save'

export const HTML = 'html'
export const JSON = 'json'
export const SQL = 'sql'

/** A transformer returns it to leave the value to the next one. */
export const IGNORE: unique symbol = Symbol('ignore')

/** One of the constants, a name of your own, or `''` for any. */
export type Format = string | symbol
/** One of the constants, a name of your own, or `''` for any. */
export type Direction = string | symbol

export const isInbound = (direction: Direction): boolean =>
  direction === INPUT || direction === READ
