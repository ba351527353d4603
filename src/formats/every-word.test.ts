// @vitest-environment node
// A reader accounts for every word and digit: it skips none, and gives none the nearest meaning.
import examples from 'libphonenumber-js/examples.mobile.json'
import { getCountries, getExampleNumber } from 'libphonenumber-js/max'
import { expect, test, vi } from 'vitest'
import { readPhoneNumber } from './index.ts'
import { reads } from './reads.fixture.ts'

vi.useFakeTimers({ now: new Date(2026, 11, 25, 23, 30) })

reads('readTime', { locale: 'fr' }, [
  ['12:30', 'à 12h30', 'À 12 h 30', 'a 12h30', '12 heures 30', '12h30min'],
  ['12:00', 'midi', 'à midi'],
  ['00:00', 'minuit'],
  ['20:00', '8h du soir'],
  [
    'timeInvalid',
    '9h à 10h',
    '9 à 10',
    '9h 10h',
    '12h à',
    'vers 9h',
    'avant midi',
    '15 min',
    '130 min',
  ],
])
reads('readTime', { locale: 'es' }, [
  ['10:00', 'a las 10', '10 a. m.', '10 horas'],
  ['22:00', 'a las 10 p. m.'],
  ['12:00', 'mediodía', 'al mediodía', 'del mediodía'],
  ['timeInvalid', '10 a 11', '10 p 11', '10 y 15', 'de 10 a 11'],
])
reads('readTime', { locale: 'en' }, [
  ['12:00', 'noon', 'Noon', '12 noon', 'at noon', 'midday'],
  ['00:00', 'midnight', '12 midnight'],
  ['09:00', 'at 9', '9 o’clock', '0900 hrs', '09 hrs', '9:00 hrs', 'at 9 hrs', '9h'],
  ['14:00', '14 hrs', '1400hrs'],
  ['timeInvalid', '2 hrs', '1hr', '12 HRS', '2 hrs 30', '1 hr 15 min', '2h 30min'],
  [
    'timeInvalid',
    '15 min',
    '1:30 min',
    'min 15',
    'h 9',
    '9 at',
    '9 noon',
    'afternoon',
    '9 am 30',
    'noon pm',
    '9 to 10',
  ],
])
reads('readTime', { locale: 'de' }, [
  ['09:00', 'um 9 Uhr'],
  ['20:00', '8 Uhr abends'],
  ['timeInvalid', 'am 12', 'halb 9', '9 bis 10', 'ab 9'],
])
reads('readTime', { locale: 'ru' }, [['12:00', 'полдень']])
reads('readTime', { locale: 'ja' }, [['timeInvalid', '15分', '9時半', '9時10時']])

for (const locale of ['ar-SA', 'ar', 'ar-EG', 'ur-PK', 'en-SA', 'ms'])
  reads('readDate', { locale }, [['dateCalendar', '1448-06-15']])
reads('readDate', { locale: 'ar-SA' }, [
  ['dateCalendar', '15/06/1448', '١٥/٠٦/١٤٤٨'],
  ['2027-06-15', '15/06/2027'],
])
reads('readDate', { locale: 'bn' }, [['dateCalendar', '15/06/1433']])
reads('readDate', { locale: 'en-GB' }, [['1448-06-15', '15/06/1448']])
reads('readDate', { locale: 'en-US' }, [
  ['dateInvalid', '4th 3 2027'],
  ['2027-03-04', '3 4th 2027'],
])

reads('readDate', { century: 'past' }, [
  ['1985-03-04', '3/4/85', '030485', 'March 4, 85', '4 March 85'],
  ['2026-12-25', '12/25/26'],
  ['1926-12-26', '12/26/26'],
  ['2004-03-27', '27 March 04'],
  ['2000-02-29', '2/29/00'],
  ['2027-03-04', '3/4/2027'],
  ['dateYear', '3/4/5', '3/4/198', '27 March 4'],
])
reads('readDate', { century: 'future' }, [
  ['2026-12-25', '12/25/26'],
  ['2126-12-24', '12/24/26'],
  ['2085-03-04', '3/4/85'],
  ['dateDay', '2/29/00'],
])
reads('readDate', { century: 'near' }, [
  ['2075-03-04', '3/4/75'],
  ['1976-03-04', '3/4/76'],
])
reads('readDate', { century: 'past', locale: 'th' }, [['dateYear', '4/3/30']])
reads('readDate', { century: 'near', locale: 'sv' }, [
  ['2027-03-04', '27-03-04'],
  ['dateYear', '04 mars 27'],
])
reads('readDate', { min: 'today', max: 'today' }, [
  ['2026-12-25', '12/25/2026'],
  ['dateMin', '12/24/2026'],
  ['dateMax', '12/26/2026'],
])
reads('readExpiry', { min: 'today', max: '2031-03' }, [
  ['2026-12', '12/26'],
  ['expiryMin', '11/26'],
  ['expiryMax', '04/31'],
])

reads('readPhoneNumber', {}, [
  ['phoneIncomplete', '1212555012', '(121) 255-5012'],
  ['phoneInvalid', '+1 121 255 5012', 'UK 207 946 0958', 'Mobile (India): 98765 43210'],
  ['phoneTrunk', '+49 030 123456', '+44 020 7946 0958', '+353 01 234 5678', '+7 8 912 345 67 89'],
  ['phoneTrunk', '+375 8 029 1234567', '+370 8 612 34567'],
  ['+4930123456', '+49 (0)30 123456', 'Berlin: +49 30 123456'],
  ['+2250123456789', '+225 01 23 45 67 89', '+225 (0)1 23 45 67 89'],
  ['+491012345678', '+49 101 2345678'],
  ['+12125550123', 'Call us at 212 555 0123', 'M: 212 555 0123', 'Tél. 212 555 0123'],
])
reads('readPhoneNumber', { country: 'ca' }, [['+14165550123', '416 555 0123']])

test('every country’s own example passes without the add-on', () => {
  const numbers = getCountries().map((country) => getExampleNumber(country, examples).number)
  expect(numbers.filter((number) => readPhoneNumber(number).value !== number)).toEqual([])
})

reads('readCardNumber', {}, [
  // Each of these passes the Luhn check.
  [
    'cardCheck',
    '424242424242424',
    '555555555555442',
    '37828224631003',
    '3782822463100052',
    '601111111111116',
  ],
  ['4222222222222', '4222222222222'],
  ['2223003122003222', '2223 0031 2200 3222'],
  ['36227206271667', '3622 720627 1667'],
  ['6759649826438453', '6759 6498 2643 8453'],
  // This one does not.
  ['6200000000000004', '6200 0000 0000 0004'],
  ['cardCheck', '620000000000000'],
])

reads('readCents', {}, [
  ['numberStray', '12 kgs', '12 Kgs', '12kgs.', '2 cup', '3 pen'],
  [1200, '12 KGS', '12 usd', '12 Eur'],
])
reads('readCents', { currency: 'KGS' }, [[1200, '12 kgs']])
