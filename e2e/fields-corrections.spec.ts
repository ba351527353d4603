// A seeded model of a person corrects every format, and nothing wrong may be posted without a flag.
// GRAFT_ROUNDS multiplies the number of stories, and GRAFT_TALLY names a file that gets their counts.
import { appendFileSync } from 'node:fs'
import { defineSortCode, kindsIn, MODEL_LANGUAGES } from './support/person-kinds.ts'
import { diceFor, Person } from './support/person.ts'
import { test } from './support/shared-page.ts'
import { expect } from './support/test.ts'
import { formOf } from './support/typed.ts'

const { GRAFT_ROUNDS = 1, GRAFT_TALLY } = process.env
const WAYS = ['typed', 'pasted', 'written']

/** Under either spelling, the machine value is posted as `v`. */
function fieldFor({ type, options = '' }, isTyped, written) {
  const claim = type === 'mask' ? '' : `data-transform="${type}"`
  const spelling = isTyped
    ? `name="v" data-graft-type="${type}" ${written ? `value="${written}"` : ''}`
    : `${claim} data-submit-as="v" ${written ? `data-value="${written}"` : ''}`
  return `<input id="field" aria-label="Field" ${spelling} ${options}>`
}

/** The edits that a person could make just now. */
function editsFor(person) {
  const { box, kind, dice, past } = person
  const key = () => dice.oneOf(kind.keys ?? '0123456789')
  const { length } = box
  const last = length - 1
  const undo = past.length > 1 && (() => person.undo())
  if (kind.isEditedAtEnd)
    return [
      () => person.type(length, length, key()),
      +box > 99 && (() => person.remove(last, 'Backspace')),
      undo,
    ]

  const first = box.startsWith('-') ? 1 : 0
  // The end is where most corrections are made.
  const place = dice.below(3) ? dice.between(first, length) : length
  const start = dice.between(first, Math.max(first, last))
  const end = Math.min(start + dice.between(1, 4), length)
  const isLong = length - first > 1
  const isPart = isLong && end - start < length - first
  return [
    length < (kind.room ?? Infinity) && (() => person.type(place, place, key())),
    kind.mark && !box.includes(kind.mark) && (() => person.type(place, place, kind.mark)),
    isLong && (() => person.remove(Math.max(first, place - 1), 'Backspace')),
    isLong && (() => person.remove(Math.min(place, last), 'Delete')),
    isPart && (() => person.type(start, end, key())),
    isPart && (() => person.clear(start, end)),
    isPart && (() => person.move(start, end, start)),
    isPart && (() => person.move(start, end, dice.between(first, length - (end - start)))),
    undo,
  ]
}

/** Changes the part of the box that differs from what the person wants. */
async function mend(person, wanted) {
  const { box, dice } = person
  let start = 0
  while (start < box.length && box[start] === wanted[start]) start++
  let same = 0
  const most = Math.min(box.length, wanted.length) - start
  while (same < most && box.at(-same - 1) === wanted.at(-same - 1)) same++
  const keys = wanted.slice(start, wanted.length - same)
  let end = box.length - same
  const key = dice.oneOf(['Backspace', 'Delete', keys ? undefined : 'Backspace'])
  if (key) for (; end > start; end--) await person.remove(key === 'Delete' ? start : end - 1, key)
  if (keys) await person.type(start, end, keys)
}

async function commitAndCompare(person, tally) {
  const meant = person.kind.meaningOf(person.box)
  const { box } = person
  const posted = await person.commit()
  const story = `The box had ${box}, which means ${meant}:\n${person.story.join('\n')}`
  tally.commits++
  if (meant !== null) tally.good++
  if (posted !== null) expect(typeof meant === 'number' ? +posted : posted, story).toBe(meant)
  else if (meant !== null) tally.flagged.push(story)
}

async function playStory({ page, open }, { kind, lang, isTyped, way, dice }, tally) {
  const { written, text, keys = text, box } = kind.sample(dice)
  const field = fieldFor(kind, isTyped, way === 'written' && written)
  await open(formOf(field), { root: `lang="${lang}"` })
  await page.evaluate(defineSortCode)
  const person = new Person(page, kind, dice)
  await person.start(way === 'typed' ? keys : text, way)
  for (let turn = 0; turn < 2; turn++) {
    for (let count = dice.between(1, 3); count; count--)
      await dice.oneOf(editsFor(person).filter(Boolean))()
    await commitAndCompare(person, tally)
  }
  if (kind.isEditedAtEnd) return
  await mend(person, box)
  await commitAndCompare(person, tally)
}

for (const lang of MODEL_LANGUAGES) {
  for (const [name, kind] of Object.entries(kindsIn(lang))) {
    const tag = lang === 'de' ? '@engine' : undefined
    test(`${name} in ${lang} is never silently wrong`, { tag }, async ({ page, open }) => {
      const dice = diceFor(`${name} ${lang}`)
      const tally = { name, lang, commits: 0, good: 0, flagged: [] }
      for (let round = 0; round < (kind.rounds ?? 1) * GRAFT_ROUNDS; round++) {
        for (const [index, way] of WAYS.entries()) {
          const turn = round + index + MODEL_LANGUAGES.indexOf(lang)
          const isTyped = kind.type !== 'cents' && turn % 2 === 0
          await playStory({ page, open }, { kind, lang, isTyped, way, dice }, tally)
        }
      }
      if (GRAFT_TALLY) appendFileSync(GRAFT_TALLY, `${JSON.stringify(tally)}\n`)
      // A field that flags everything would be never wrong, too.
      expect(tally.flagged.length, tally.flagged.join('\n\n')).toBeLessThanOrEqual(tally.good / 5)
    })
  }
}
