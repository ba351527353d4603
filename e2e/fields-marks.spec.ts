// A correction never changes what the rest of a text means. Each case runs under both spellings.
import { focusAt } from './support/fields.ts'
import { perform, stepsOf } from './support/keyboard.ts'
import { test } from './support/shared-page.ts'
import { expect } from './support/test.ts'
import { formOf, stateOf } from './support/typed.ts'

const UNDO = '{ControlOrMeta+z}'
const CUT = '{ControlOrMeta+x}'
const PASTE = '{ControlOrMeta+v}'
const left = (count) => '{ArrowLeft}'.repeat(count)
const selectBack = (count) => '{Shift+ArrowLeft}'.repeat(count)
const ZIP = 'data-masks="99999 | 99999-9999"'

// The type, its options, the language, the keys, and then the text and the value. `null` is flagged.
const CASES = [
  ['money', '', 'en', '1,234{Backspace}', '123|', '123.00'],
  ['money', '', 'de', `12.500${left(2)}{Backspace}`, '1.2|00', '1200.00'],
  ['money', '', 'de', '[9.500 €]{Backspace}{Backspace}{Backspace}', '950|', '950.00'],
  ['money', '', 'fr', '1 234{Backspace}', '123|', '123.00'],
  ['money', '', 'en-IN', '12,34,567{Backspace}', '1,23,456|', '123456.00'],
  ['money', '', 'en', `1,234${UNDO}`, '123|', '123.00'],
  ['money', '', 'en', `1,234{Backspace}${UNDO}{Backspace}`, '123|', '123.00'],
  ['money', '', 'en', `1,234${selectBack(2)}5`, '125|', '125.00'],
  ['money', '', 'en', `1,234,567${left(2)}${selectBack(3)}9`, '123,9|67', '123967.00'],
  ['money', '', 'en', `1234${left(1)}${selectBack(4)}${CUT}{End}${PASTE}`, '4,123|', '4123.00'],
  ['money', '', 'en', '12,50{Backspace}', '12,5|', '12.50'],
  ['money', '', 'en', '[~1,234]{Backspace}{Home}{Delete}', '|123', '123.00'],
  ['money', '', 'en', '~1,234{Backspace}{Home}{Delete}', '|123', '123.00'],
  [
    'money',
    '',
    'de',
    `[12.500 St]${left(3)}{Backspace}{Delete}{Delete}{Delete}`,
    '1.250|',
    '1250.00',
  ],
  ['money', 'data-currency="EUR"', 'en', '[$1,234]{Backspace}{Home}{Delete}', '|123', '123.00'],
  ['decimal', '', 'de', '[~3.14159]{Backspace}{Backspace}{Home}{Delete}', '|3.141', null],
  ['decimal', '', 'en', '1,2505{Tab}', '1,2505', null],
  ['decimal', '', 'en', '1,2505{Tab}{Shift+Tab}{Home}{ArrowRight}{Delete}', '1|2505', '12505'],
  ['decimal', '', 'en', '[1,250]5', '12,505|', '12505'],
  ['decimal', '', 'en', '[1,2505]{Backspace}', '1,250|', null],
  ['decimal', '', 'de', '3.14159{Backspace}{Backspace}{Backspace}', '3.14|', null],
  ['decimal', '', 'de', `48.137${left(3)}{Backspace},`, '4,|137', null],
  ['money', '', 'en-IN', '1,25,0{Backspace}{Backspace}', '1,25|', null],
  ['money', 'data-entry="till"', 'en', '1,234{Backspace}', '123|', '123.00'],
  ['money', 'data-entry="till"', 'en', '19.{Backspace}95', '19.95|', '19.95'],
  ['expiry', '', 'en', `1228${left(3)}${selectBack(2)}1/`, '1/|28', '2028-01'],
  ['decimal', '', 'de', '1.250,5', '1.250,5|', '1250.5'],
  ['expiry', '', 'en', `1228${left(2)}{Backspace}1`, '11|/28', '2028-11'],
  ['expiry', '', 'en', `12/28${left(2)}{Backspace}1`, '11|/28', '2028-11'],
  ['expiry', '', 'en', '3/31', '3/31|', '2031-03'],
  ['mask', ZIP, 'en', '94103 {Tab}', '94103', '94103'],
  ['mask', ZIP, 'en', '[94103 ]', '94103|', '94103'],
  ['mask', ZIP, 'en', '94103 1234', '94103-1234|', '941031234'],
  ['money', 'data-entry="till"', 'en', '19{Backspace}8.50', '18.50|', '18.50'],
  ['date', 'data-century="past"', 'de', '4.3.85{Tab}', '04.03.1985', '1985-03-04'],
  ['date', '', 'de', '4.3.85{Tab}', '4.3.85', null],
  ['date', 'data-max="today"', 'de', '4.3.2985{Tab}', '04.03.2985', null],
  ['date', 'data-max="today"', 'de', '4.3.1985{Tab}', '04.03.1985', '1985-03-04'],
  ['expiry', 'data-min="today"', 'en', '0120{Tab}', '01/20', null],
  ['expiry', 'data-min="today"', 'en', '0199{Tab}', '01/99', '2099-01'],
  ['time', '', 'fr', 'à 12h30{Tab}', '12:30', '12:30'],
  ['time', '', 'en', 'noon{Tab}', '12:00 PM', '12:00'],
  ['date', '', 'ar-SA', '15/06/1448{Tab}', '15/06/1448', null],
  ['phone', '', 'en', '1212555012{Tab}', '1 (212) 555-012', null],
]

async function expectResult({ page, open }, attributes, [lang, keys, text, value]) {
  const field = `<input id="field" name="v" aria-label="Field" ${attributes}>`
  await open(formOf(field), { root: `lang="${lang}"` })
  await focusAt(page)
  await perform(page, stepsOf(keys))
  const state = await stateOf(page)
  expect(text.includes('|') ? state.marked : state.text).toBe(text)
  expect(state.isFlagged ? null : state.sent).toBe(value)
}

for (const [type, options, ...row] of CASES) {
  const released = `${type === 'mask' ? '' : `data-transform="${type}"`} data-submit="value"`
  for (const spelling of [`data-graft-type="${type}"`, released])
    test(`${spelling} ${options} in ${row[0]}: ${row[1]}`, ({ page, open }) =>
      expectResult({ page, open }, `${spelling} ${options}`, row))
}

for (const [attributes, ...row] of [
  ['data-graft-type="phone"', 'en-IN', '98765 43210{Tab}', '98765 43210', null],
  ['data-graft-type="phone"', 'en-IN', '+91 98765 43210', '+91 98765 43210|', '+919876543210'],
  ['data-graft-type="phone"', 'de', '+1 212 555 0123{Tab}', '+1 (212) 555-0123', '+12125550123'],
  ['data-graft-type="phone"', 'fr-CA', '4165550123', '(416) 555-0123|', '+14165550123'],
  [
    'data-graft-type="phone" data-country="US"',
    'es',
    '2125550123',
    '(212) 555-0123|',
    '+12125550123',
  ],
  [
    'data-transform="phone" data-submit="value"',
    'en-IN',
    '2125550123',
    '(212) 555-0123|',
    '+12125550123',
  ],
])
  test(`${attributes} in ${row[0]}: ${row[1]}`, ({ page, open }) =>
    expectResult({ page, open }, attributes, row))
