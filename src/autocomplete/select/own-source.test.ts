import { expect, test } from 'vitest'
import { selectSource } from './own-source.ts'

function labelsFor(query, options) {
  const select = document.createElement('select')
  select.innerHTML = options.map((one) => (one[0] === '<' ? one : `<option>${one}`)).join('')
  const { choices } = selectSource(select).source(query, { limit: 20, offset: 0 })
  return choices.map(({ label }) => label)
}

test.each([
  ['maria lopez', 'Lopez, Maria'],
  ['lop mar', 'Lopez, Maria'],
  ['maria lopez', 'María del Carmen López'],
  ['obrien', 'O’Brien'],
  ["o'brien", 'OBrien'],
  ['usa', 'U.S.A.'],
  ['st louis', 'St. Louis'],
  ['とうきょう', 'トウキョウ'],
  ['ﾄｳｷｮｳ', 'とうきょう'],
  ['たわー', '東京タワー'],
  ['ㅅ', '서울'],
  ['성', '서울'],
  ['서우', '서울'],
  ['고', '광주'],
  ['닭', '달걀'],
])('%s finds %s', (query, label) => {
  expect(labelsFor(query, ['Other', '부산', label])).toEqual([label])
})

test('every word has to be there', () => {
  expect(labelsFor('maria smith', ['Lopez, Maria', 'Smith, Ann'])).toEqual([])
})

test('keywords add words, which rank behind the labels', () => {
  const options = ['<option data-keywords="Holland, NL">Netherlands', 'New Holland', 'Holland']
  expect(labelsFor('holland', options)).toEqual(['Holland', 'New Holland', 'Netherlands'])
  expect(labelsFor('nl neth', options)).toEqual(['Netherlands'])
})

test('words in their order come before those in another', () => {
  const options = ['Lopez, Maria', 'Ana Maria Lopez', 'Maria Lopez Diaz', 'Maria Lopez']
  expect(labelsFor('maria lopez', options)).toEqual(options.toReversed())
})

test('a label that only looks alike comes behind the one that was typed', () => {
  expect(labelsFor('C#', ['C', 'C++', 'C#'])[0]).toBe('C#')
})
