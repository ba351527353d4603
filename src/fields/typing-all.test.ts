// Typing a text gives the value that pasting it gives, or both are flagged.
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { madeOf, SEEDED } from '../formats/samples.fixture.ts'
import * as fields from './index.ts'
import { enter, outgrowsItsGroup } from './typing.fixture.ts'

// Each flagged text would leave an announcement to be made.
// The clock is set to an afternoon, which must not leak into what a locale's hours are called.
vi.useFakeTimers({ now: new Date('2027-03-04T15:00Z') })

/** A right text with a few slips, since random keys seldom give a value at all. */
function near(texts, slips) {
  const slip = fc.tuple(fc.nat(40), fc.nat(1), fc.constantFrom('', ...slips))
  return fc.tuple(fc.constantFrom(...texts), fc.array(slip, { maxLength: 3 })).map(([text, made]) =>
    made.reduce((before, [place, cut, added]) => {
      const at = place % (before.length + 1)
      return before.slice(0, at) + added + before.slice(at + cut)
    }, text),
  )
}

const SLIPS = [...'01279 ./-,:+()aexS٣']
const AMOUNTS = ['1,234.50', '1,0000', '12,5', '80. -', '12 kg', '$ 5', '2027']
const { toInputMask: mask } = fields
const UK = ['a9 9aa', 'a99 9aa', 'aa9 9aa', 'aa99 9aa', 'a9a 9aa', 'aa9a 9aa']
const LETTER = /\p{L}/u

// The transform, its texts, and the only keys that it may refuse.
const FORMATS = {
  money: [fields.toMoney({ currency: 'USD' }), AMOUNTS],
  cents: [fields.toCents(), AMOUNTS],
  'a unit': [fields.toDecimal({ unit: 'kg' }), AMOUNTS],
  'no grouping': [fields.toDecimal({ grouping: false }), AMOUNTS],
  phone: [
    fields.toPhoneNumber(),
    ['555-0123 x123', '(212) 555-0123 ext. 4', '+44 20 7946 0958', '555-0123 poste 123'],
    LETTER,
  ],
  'a mask of digits': [mask('99/99'), ['12/27', '12/2027', '1227'], LETTER],
  'a mask of letters': [mask('aa9 9aa'), ['sw1a 1aa', 'sw1 1aa']],
  'a mask with a code': [
    mask('+7 (999) 999-99-99'),
    ['89123456789', '+7 912 345 67 89', '9123456789', '7123456789'],
    LETTER,
  ],
  'a mask with a country': [mask('DE99 9999'), ['RS35 2600', 'DE35 2600', '352600']],
  'ZIP+4': [mask(['99999', '99999-9999']), ['12345', '12345-6789', '123456789'], LETTER],
  'CPF or CNPJ': [
    mask(['999.999.999-99', '99.999.999/9999-99']),
    ['123.456.789-01', '12.345.678/0001-95', '12345678000195'],
    LETTER,
  ],
  postcodes: [mask(UK), ['sw1a 1aa', 'm11ae', 'b33 8th', 'dn551pt']],
  date: [fields.toDate(), ['3/4/2027', '03042027', 'March 4, 2027', '2027-03-04']],
  time: [fields.toTime(), ['9:30 pm', '0930', '9h30']],
  card: [fields.toCardNumber(), ['4242 4242 4242 4242', '378282246310005']],
  expiry: [fields.toExpiry(), ['3/31', '0331', '122031', '2031-03', '12 / 31']],
  iban: [fields.toIban(), ['NO93 8601 1117 947', 'iban no9386011117947']],
}

test.each(Object.entries(FORMATS))('%s', (_, [transform, texts, refusable = /$^/]) => {
  let refused
  const noteRefusal = (event) => (event.preventDefault(), refused.push(event.detail.text))
  addEventListener('graft:fields-refused', noteRefusal)
  let values = 0
  fc.assert(
    fc.property(fc.oneof(near(texts, SLIPS), near(texts, SLIPS), madeOf(...SLIPS)), (text) => {
      refused = []
      const [typed, pasted] = ['type', 'paste'].map((way) => enter(transform, text, way))
      for (const key of refused) expect(key).toMatch(refusable)
      if (refused.length) return
      const isInDoubt = typeof pasted.value === 'number' && outgrowsItsGroup(text)
      const whenTyped = isInDoubt ? null : pasted.value
      expect([typed.value, typed.live.value, pasted.live.value]).toEqual([
        whenTyped,
        whenTyped,
        pasted.value,
      ])
      if (pasted.value !== null) values++
    }),
    { ...SEEDED, numRuns: 150 },
  )
  removeEventListener('graft:fields-refused', noteRefusal)
  expect(values).toBeGreaterThan(5)
})

test('a till reads an amount with a decimal mark as a paste does', () => {
  const till = fields.toMoney({ entry: 'till' })
  fc.assert(
    fc.property(
      near(['19.95', '1,234.5', '-0.5', '12,50'], [...'0159,.-$']).filter((text) =>
        /[.,]/.test(text),
      ),
      (text) => {
        expect(enter(till, text, 'type').value).toBe(enter(till, text, 'paste').value)
      },
    ),
    { ...SEEDED, numRuns: 300 },
  )
})
