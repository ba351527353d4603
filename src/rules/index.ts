export { applyRules, type Rules } from './apply.ts'
