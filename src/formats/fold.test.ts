import { expect, test } from 'vitest'
import { fold } from './fold.ts'

test.each([
  ['أحمد', 'احمد'],
  ['إبراهيم', 'ابراهيم'],
  ['آمنة', 'امنه'],
  ['مُحَمَّد', 'محمد'],
  ['محـــمد', 'محمد'],
  ['ٱلله', 'الله'],
  ['مصطفى', 'مصطفي'],
  ['علی', 'علي'],
  ['\u200fשָׁלוֹם', 'שלום'],
  ['בֵּית־לֶחֶם', 'בית לחם'],
  ['Łódź', 'lodz'],
])('%s matches %s', (label, typed) => {
  expect(fold(typed)).toBe(fold(label))
})

test.each([
  ['काम', 'कम'],
  ['ไม้', 'ไม่'],
  ['ガス', 'カス'],
])('%s stays apart from %s', (one, other) => {
  expect(fold(one)).not.toBe(fold(other))
})
