import { describe, expect, test } from 'vitest'
import {
  Check,
  InputError,
  MinValue,
  PropertyType,
  readForm,
  ReflectClass,
  Uses,
  validate,
} from './index.ts'

describe('@Check', () => {
  @Check(({ from, to }) => ({ to: to < from && new InputError('Enter {from} or more.', { from }) }))
  @Check(async ({ to }) => (to === 0 || to === 13) && { to: 'Unlucky.' })
  class Range {
    from = 1
    to = 2
  }

  test('runs on what was read, and a refusal leaves the object as it was', async () => {
    const range = new Range()
    expect(await readForm(range, { from: '5', to: '0' })).toEqual({
      errors: { to: 'Enter 5 or more.' },
    })
    expect(await readForm(range, { to: '13' })).toEqual({ errors: { to: 'Unlucky.' } })
    expect(range).toEqual(new Range())
    expect((await readForm(range, { to: '7' })).object.to).toBe(7)
  })

  test('waits for the properties’ own rules', async () => {
    expect(Object.keys((await readForm(Range, { from: 'x', to: '13' })).errors)).toEqual(['from'])
  })

  test('passes to subclasses and from mixins, and validate() runs it', async () => {
    @Check(({ from }) => ({ from: from > 3 && 'Too late.' }))
    class Early extends Range {}
    @Uses(Range)
    class Mixed {}
    expect(await validate(Object.assign(new Early(), { from: 4 }))).toEqual({
      to: 'Enter 4 or more.',
      from: 'Too late.',
    })
    expect(await validate(Object.assign(new Mixed(), { to: 13 }))).toEqual({ to: 'Unlucky.' })
    expect(await validate(Object.assign(new Range(), { from: 4, to: 4 }))).toBe(undefined)
  })

  test('no method of a class is taken for one', async () => {
    class Cheque {
      check = () => ({ sum: 'Called.' })
      validate = this.check
    }
    expect(await validate(new Cheque())).toBe(undefined)
  })

  test.each(['A text.', true, ['to'], { to: true }])(
    'giving %o is an error that says what it takes',
    async (result) => {
      @Check(() => result)
      class Wrong {
        to = 1
      }
      const wrong = new Wrong()
      await expect(readForm(wrong, { to: '2' })).rejects.toThrow(
        'a @Check of Wrong has to give messages by property',
      )
      expect(wrong.to).toBe(1)
    },
  )

  test('it needs its function', () =>
    expect(() => Check(Range)).toThrow('@Check accepts a function'))
})

describe('a year below 1000', () => {
  class Event {
    @PropertyType(Date) day = null
    @PropertyType(Date) @MinValue(new Date('0001-01-01')) ancient = null
  }
  const inYear27 = () => Object.assign(new Event(), { day: new Date('0027-01-05') })

  test('is flagged, unless the limits allow it or the object has it', async () => {
    for (const day of ['0027-01-05', '0999-12-31'])
      expect((await readForm(Event, { day })).errors.day).toMatch(/^Enter the year in full/)
    expect((await readForm(Event, { day: '1000-01-01', ancient: '0027-01-05' })).errors).toBe(
      undefined,
    )
    for (const day of ['0027-01-05', '0027-02-01'])
      expect((await readForm(inYear27(), { day })).errors).toBe(undefined)
    expect((await readForm(inYear27(), { day: '0028-01-05' })).errors).toHaveProperty('day')
  })

  test.each([
    ['en', 'Jan 5, 0027'],
    ['de', '05.01.0027'],
    ['ja', '0027/01/05'],
  ])('is shown in full in %s', async (locale, text) => {
    expect(await new ReflectClass(inYear27(), { locale }).property('day').output()).toContain(
      `>${text}<`,
    )
  })
})
