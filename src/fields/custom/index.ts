// What `Graft.load('custom-format')` gives: a format of one's own, without the built-in ones.
export { defineFieldTransform } from '../engine/names.ts'
export { toFormat } from './to-format.ts'
