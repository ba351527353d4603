import { elementError } from '../dom/options.ts'

const LEVELS = ['info', 'success', 'warning', 'error'] as const

export type Level = (typeof LEVELS)[number]

/** `name` is what an error calls the value. With no element, it has come from `notify()`. */
export function levelOf(value: string, name: string, element?: Element): Level {
  if (LEVELS.includes(value as Level)) return value as Level
  const problem = `${name} accepts ${LEVELS.join(', ')}, not "${value}"`
  throw elementError(element ? 'notifications' : 'notify', problem, element)
}
