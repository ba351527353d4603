// @vitest-environment node
// The readers of dates, times, cards and IBANs, and the options of numbers and masks.
import { expect, test } from 'vitest'
import { formats, reads } from './reads.fixture.ts'

reads('readDate', { locale: 'en-US' }, [
  [
    '2027-03-04',
    '3/4/2027',
    '03-04-2027',
    '3.4.2027',
    '3 4 2027',
    '03042027',
    '2027-03-04',
    '2027-3-4',
    'March 4, 2027',
    '4th mar 2027',
    'MAR. 4 2027',
    '４ March ２０２７\n',
  ],
  ['2027-09-04', 'Sept 4 2027'],
  ['2028-02-29', '2/29/2028'],
  ['dateDay', '2/29/2027', '2/29/1900', '4/31/2027', '2027-02-30', '3/0/2027', 'June 31 2027'],
  ['dateYear', '3/4/27', '030427', '4 March 27', '3/4/0027', '3/4/20277'],
  [
    'dateInvalid',
    '13/4/2027',
    '2027/03/04',
    '20270304',
    '2027-13-04',
    '3/4',
    '3042027',
    '4 Ju 2027',
    '4 März 2027x',
    '4 March April 2027',
    '3/4/2027 9:30',
    '3/4/2027 BC',
    '3\t4\t2027',
    'today',
  ],
])
reads('readDate', { locale: 'de' }, [
  ['2027-03-04', '4.3.2027', '04/03/2027', '04032027', '4. März 2027', '4 marz 2027', '2027-03-04'],
  ['dateInvalid', '3/13/2027', '20121012', '4 October 2027'],
])
reads('readDate', { locale: 'fr' }, [
  ['2027-08-01', '1er août 2027', '1 aout 2027'],
  ['dateInvalid', '1 jui 2027'],
])
reads('readDate', { locale: 'ja' }, [
  ['2027-03-04', '2027年3月4日', '20270304', '2027/3/4'],
  ['dateInvalid', '4/3/2027'],
])
reads('readDate', { locale: 'th-TH' }, [['2027-03-04', '4/3/2027', '4 มี.ค. 2027']])
reads('readDate', { min: '2027-03-04', max: '2027-03-05' }, [
  ['2027-03-05', '3/5/2027'],
  ['dateMin', '3/3/2027'],
  ['dateMax', '3/6/2027'],
])

reads('readTime', { locale: 'en-US' }, [
  [
    '09:30',
    '9:30',
    '09.30',
    '9h30',
    '9 h 30',
    '0930',
    '930',
    '9:30am',
    '9:30 A.M.',
    '930a',
    '09:30:00',
    '09:30:00.000',
  ],
  ['21:30', '21:30', '9:30 pm', '9.30p', '21:30 pm'],
  ['09:00', '9', '9h', '9 am'],
  ['00:00', '12 am', '0:00'],
  ['12:15', '12:15 pm', '12:15'],
  [
    'timeInvalid',
    '27:75',
    '24:00',
    '9:60',
    '9:5',
    '9.5',
    '9:',
    '21:30 am',
    '9:30:15',
    '9-10',
    '-9:30',
    '9:30 EST',
    '9:30 am pm',
    '9am30pm',
    '12345',
    '9\t30',
    '9%',
  ],
])
reads('readTime', { locale: 'de' }, [['21:30', '21.30 Uhr', '21 Uhr 30', '9:30 pm']])
reads('readTime', { locale: 'ja' }, [['21:30', '午後9時30分', '21時30分']])
reads('readTime', { min: '09:00', max: '17:00' }, [
  ['17:00', '5pm'],
  ['timeMin', '5'],
  ['timeMax', '17:01'],
])

reads('readCardNumber', {}, [
  ['4242424242424242', '4242 4242 4242 4242', '4242-4242-4242-4242', ' ٤٢٤٢424242424242\n'],
  ['cardCheck', '4242 4242 4242 4243', '4242 4242 4242 422'],
  [
    'cardInvalid',
    '42424242420',
    '42424242424242424242',
    '4242 4242 4242 4242 x',
    '4242 4242 4242 4242 03/31',
  ],
])
reads('readExpiry', {}, [
  [
    '2031-03',
    '3/31',
    '03/31',
    '03 / 31',
    '03/2031',
    '2031-03',
    '2031/3',
    '0331',
    '331',
    '032031',
    '03-31',
  ],
  ['2020-12', '1220', '12/20'],
  ['expiryInvalid', '13/31', '31/03', '00/31', '123', '03/3', '03/203', '03/1931', '2031-03-04'],
])
reads('readIban', {}, [
  [
    'DE89370400440532013000',
    'de89 3704 0044 0532 0130 00',
    'IBAN: DE89370400440532013000',
    'DE89-3704-0044-0532-0130-00',
  ],
  ['NO9386011117947', 'NO93 8601 1117 947'],
  ['GB29NWBK60161331926819', 'gb29 nwbk 6016 1331 9268 19'],
  ['ibanCheck', 'DE89 3704 0044 0532 0130 01', 'RS89370400440532013000'],
  ['ibanLength', 'DE89 3704 0044 0532 0130 0'],
  ['ibanCountry', 'US89370400440532013000'],
  ['ibanInvalid', '89370400440532013000', 'DEXX370400440532013000', 'DE89 3704 0044 0532 0130 0ß'],
])

reads('readCents', {}, [
  [8000, '80. –', '80, -', '80 .-', '80 kr. -', '80 / -', '80,– €', '80.0000', '$80'],
  [-8000, '80-', '80.00 -', '-80. –'],
  ['numberAmbiguous', '1,0000', '12,5000', '1,00000'],
])
reads('readCents', { locale: 'de' }, [
  [1250, '12,5000'],
  ['numberAmbiguous', '1.0000'],
])
reads('readDecimal', { locale: 'de' }, [
  [48.1371, '48.1371'],
  [0.125, '0.1250'],
])
reads('readDecimal', {}, [
  [12, '$12', '12 USD', '12 zł'],
  ['numberStray', '12 kgs', '12 KGS', '6 Ft', '2 cup', '2 TL', '5 KM'],
])
reads('readDecimal', { currency: 'HUF' }, [[6, '6 Ft']])
reads('readCents', { locale: 'en-ZM', currency: 'ZMW' }, [
  [1250, 'K12.5'],
  ['numberStray', '12K', 'k12'],
])
reads('readDecimal', { unit: 'kg' }, [
  [1234.5, '1,234.5 kg', '1234,5kg', '1234.5 KG', 'kg 1234.5', '1234.5 ㎏', '1234.5 kg.', '1234.5'],
  ['numberUnit', '12 g', '12 lb', '12 kgs', '$12', '12%', '12 kg kg'],
])
reads('readDecimal', { unit: '%' }, [
  [-12.5, '-12.5 %', '-%12,5', '−12.5％', '-١٢٫٥٪'],
  ['numberUnit', '12‰'],
  ['numberMissing', '%'],
])
reads('readDecimal', { unit: 'm²' }, [
  [12, '12m2', '12 m²'],
  ['numberUnit', '12 m', '12 M²'],
])
reads('readDecimal', { unit: 'kB' }, [
  [12, '12 KB'],
  ['numberUnit', '12 kb'],
])
reads('readDecimal', { grouping: false }, [[2027, '2027', '2,027']])

reads(
  'readMask',
  ['99999', '99999-9999'],
  [
    ['12345', '12345'],
    ['123456789', '123456789', '12345 6789'],
    ['maskIncomplete', '1234', '12345-6'],
    ['maskMisfit', '1234567890'],
  ],
)

test.each([
  ['writeDate', '2027-03-04', { locale: 'en-GB' }, '04/03/2027'],
  ['writeDate', '2027-03-04', { locale: 'fa' }, '2027/03/04'],
  ['writeDate', '2027-02-30', {}, '2027-02-30'],
  ['writeTime', '21:05', { locale: 'en-US' }, '9:05 PM'],
  ['writeTime', '21:05', { locale: 'de' }, '21:05'],
  ['writeCardNumber', '378282246310005', {}, '3782 822463 10005'],
  ['writeCardNumber', '30569309025904', {}, '3056 930902 5904'],
  ['writeCardNumber', '6205500000000000004', {}, '6205 5000 0000 0000 004'],
  ['writeExpiry', '2031-03', {}, '03/31'],
  ['writeIban', 'NO9386011117947', {}, 'NO93 8601 1117 947'],
  ['writeDecimal', 2027, { grouping: false }, '2027'],
  ['writeMask', '12345678901', ['99.999.999/9999-99', '999.999.999-99'], '123.456.789-01'],
])('%s of %s with %j', (writer, value, options, text) => {
  expect(formats[writer](value, options)).toBe(text)
})

test.each([
  ['readDate', { min: '4.3.2027' }, 'min accepts a value such as 2027-03-04'],
  ['readDate', { century: '20' }, 'century accepts past, future or near'],
  ['readExpiry', { min: '03/31' }, 'min accepts a value such as 2031-03 or today'],
  ['readTime', { min: 'today' }, 'min accepts a value such as 09:30'],
  ['readTime', { max: '5pm' }, 'max accepts a value such as 09:30'],
  ['readDecimal', { grouping: 'no' }, 'grouping accepts true or false'],
  ['readDecimal', { unit: '5' }, 'unit accepts'],
  ['readMask', [], 'at least one pattern'],
])('%s names the bad option in %j', (reader, options, error) => {
  expect(() => formats[reader]('1', options)).toThrow(error)
})

reads('readCents', { locale: 'de-CH', currency: 'CHF' }, [
  ['numberAmbiguous', 'Fr. -.50', '–,50'],
  [-50, '-0.50'],
])
reads('readCents', { locale: 'ja', currency: 'JPY' }, [
  ['numberAmbiguous', '1000-', '1000ー'],
  [-1000, '-¥1,000'],
])
reads('readCents', { locale: 'sv' }, [[1200, '12:-', '12/=']])
reads('readDecimal', { unit: '°C' }, [
  [5, '5 ºC', '5℃'],
  ['numberAmbiguous', '°C.5'],
])
reads('readDate', { locale: 'th' }, [['dateCalendar', '4/3/2570']])
reads('readDate', { locale: 'fa' }, [['dateCalendar', '۱۴۰۵/۱۲/۱۳']])
reads('readDate', { locale: 'pl' }, [['2027-03-04', '04.03.2027 r.', '4 marca 2027 r.']])
reads('readTime', { locale: 'ko' }, [['15:05', '오후 3:05', '오후 3시 5분']])
reads('readTime', { locale: 'nl' }, [['09:30', '9.30 uur', '9u30', 'kl. 9.30', '9h30min']])
reads('readTime', { min: '22:00', max: '06:00' }, [
  ['23:00', '11pm'],
  ['05:00', '5'],
  ['timeMin', '12:00'],
])
reads('readPhoneNumber', {}, [
  ['phoneInvalid', '555-0123 / 124', '+44 20 7946 0958 (9-5)'],
  ['+12125550123', '1/212/555/0123'],
])
