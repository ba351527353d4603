// @vitest-environment node
import { expect, test } from 'vitest'
import { applyTransforms, defineValueTransform, nestFormState } from './index.ts'

test.each([
  [{ 'hat[0][brim]': 'wide' }, { mainProperty: { name: 'brim' } }, 'wide'],
  [{ 'hat[brim]': 'wide' }, { mainProperty: { name: 'brim', list: false } }, 'wide'],
  [{ 'hat[3][value]': 'wide' }, { mainProperty: [] }, 'wide'],
  [{ hat: 'wide' }, {}, 'wide'],
  [{}, ['mainProperty'], null],
  [{ 'hat[0][a]': '1', 'hat[1][a]': '2' }, ['firstRecord'], { a: '1' }],
  [{ 'hat[selection][0][id]': '7' }, { mediaSelection: {}, mainProperty: { name: 'id' } }, '7'],
])('%j through %j', (flat, transforms, expected) => {
  expect(applyTransforms(nestFormState(flat).hat, transforms)).toEqual(expected)
})

test('a defined transform gets the value, its options and the field’s data', () => {
  defineValueTransform('teaOrCoffee', (value, { prefersTea = false }, field) => {
    if (prefersTea) return value.tea
    return field.sourceTypeSettings.storage.type === 'cocoa' ? 'cocoa' : (value.coffee ?? null)
  })
  const run = (options, type) =>
    applyTransforms(
      { tea: 'green', coffee: 'black' },
      { teaOrCoffee: options },
      { sourceTypeSettings: { storage: { type } } },
    )
  expect([run({ prefersTea: true }), run([], 'cocoa'), run([])]).toEqual([
    'green',
    'cocoa',
    'black',
  ])
})

test.each(['nope', 'toString'])('the unknown name %s lists the known ones', (name) => {
  expect(() => applyTransforms(1, [name])).toThrow(
    `"${name}" is not one of mainProperty, firstRecord, mediaSelection, dateTime`,
  )
})

const join = (date, time, timeZone) => applyTransforms({ date, time }, { dateTime: { timeZone } })

test.each([
  ['2026-03-08', '01:59', 'America/New_York', '2026-03-08T01:59:00-05:00'],
  ['2026-03-08', '03:00', 'America/New_York', '2026-03-08T03:00:00-04:00'],
  ['2026-11-01', '01:30', 'America/New_York', '2026-11-01T01:30:00-04:00'],
  ['2026-11-01', '02:00', 'America/New_York', '2026-11-01T02:00:00-05:00'],
  ['2026-10-04', '02:30', 'Australia/Lord_Howe', '2026-10-04T02:30:00+11:00'],
  [' 2024-02-29 ', '9:05:07', 'Asia/Kathmandu', '2024-02-29T09:05:07+05:45'],
  ['2026-01-01', '00:00', 'UTC', '2026-01-01T00:00:00Z'],
  ['', '', 'UTC', null],
])('%s %s in %s', (date, time, zone, expected) => {
  expect(join(date, time, zone)).toBe(expected)
})

test('without a zone, it is the device’s', () => {
  expect(new Date(join('2026-07-01', '12:00')).getHours()).toBe(12)
})

test.each([
  ['2026-02-30', '10:00', 'a date that exists'],
  ['2026-13-01', '10:00', 'a date that exists'],
  ['', '10:00', 'a date that exists'],
  ['2026-02-03', '24:00', 'Enter a time'],
  ['2026-02-03', '', 'Enter a time'],
  ['2026-03-29', '02:30', 'The clocks skip 02:30'],
])('%j %j is an error', (date, time, error) => {
  expect(() => join(date, time, 'Europe/Paris')).toThrow(error)
})

test.each(['type', 'datetime_type'])('a storage %s of "date" gives the date alone', (key) => {
  const fieldData = { sourceTypeSettings: { storage: { [key]: 'date' } } }
  expect(applyTransforms({ date: '2026-02-03', time: '23:00' }, ['dateTime'], fieldData)).toBe(
    '2026-02-03',
  )
})

test.each([
  [{ 'hat[0][value]': 'a', 'hat[1][value]': 'b', 'hat[2][value]': 'c' }, {}, ['a', 'b', 'c']],
  [{ 'hat[4][id]': 'a', 'hat[7][id]': '', 'hat[more]': 'Add' }, { name: 'id' }, ['a', '']],
  [{ 'hat[value]': 'a' }, { list: false }, ['a']],
  [{}, {}, []],
])('mainProperty with multiple gives every record of %j', (flat, options, expected) => {
  const transforms = { mainProperty: { multiple: true, ...options } }
  expect(applyTransforms(nestFormState(flat).hat, transforms)).toEqual(expected)
})

test.each([
  [{ mainProperty: { nmae: 'id' } }, 'mainProperty takes name, list, and multiple, not nmae'],
  [{ mainProperty: 'id' }, 'not "id"'],
  [{ firstRecord: { multiple: true } }, 'firstRecord takes no option, not multiple'],
  [{ mediaSelection: { multiple: true } }, 'mediaSelection takes no option, not multiple'],
  [{ dateTime: { multiple: true } }, 'dateTime takes timeZone and dateOnly, not multiple'],
])('the option in %j is reported by name', (transforms, message) => {
  expect(() => applyTransforms({}, transforms)).toThrow(message)
})
