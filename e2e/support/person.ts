// A model of a person who corrects a field. They think of it as a plain box that holds only the characters
// with meaning, and expect every separator to take care of itself.
import { paste } from './keyboard.ts'
import { stateOf } from './typed.ts'

/** How often a person presses a key that seems to do nothing. */
const MOST_PRESSES = 4

/** The same choices for the same seed. */
export function diceFor(seed) {
  let state = [...seed].reduce((sum, sign) => (sum * 31 + sign.codePointAt(0)) % 0x7fffffff, 7)
  const below = (count) => (state = (state * 48_271) % 0x7fffffff) % count
  return {
    below,
    between: (least, most) => least + below(most - least + 1),
    oneOf: (list) => list[below(list.length)],
    digits: (count) => Array.from({ length: count }, () => below(10)).join(''),
  }
}

/** `kind` is one of those in `person-kinds.ts`. */
export class Person {
  box = ''
  /** Where the caret is in the box, if the person knows. */
  caret
  shown = ''
  /** The box before each step that undo can take back. */
  past = []
  story = []

  constructor(page, kind, dice) {
    Object.assign(this, { page, kind, dice })
  }

  signsIn(text) {
    return (text.match(this.kind.signs) ?? []).join('')
  }

  /** Looks at the field after a key that should have left `box`, with the caret at `caret`. */
  async #see(action, box, caret) {
    const { text, marked } = await stateOf(this.page)
    this.story.push(`${action} → ${marked}`)
    if (text !== this.shown) this.past.push(this.box)
    Object.assign(this, { box: this.kind.tidy?.(box) ?? box, caret, shown: text })
  }

  /** A place in the box may be on either side of a separator, but not outside a currency's sign. */
  #placeOf(index) {
    const places = [...this.shown.matchAll(this.kind.signs)].map((match) => match.index)
    if (!index) return places[0] ?? 0
    const earliest = places[index - 1] + 1
    return this.dice.between(earliest, places[index] ?? earliest)
  }

  async #select(start, end = start) {
    if (start === end && start === this.caret) return
    const from = this.#placeOf(start)
    const range = [from, start === end ? from : this.#placeOf(end)]
    this.story.push(`select ${range}`)
    await this.page.evaluate((places) => $('#field').setSelectionRange(...places), range)
  }

  #spliced(start, end, added = '') {
    return this.box.slice(0, start) + added + this.box.slice(end)
  }

  async start(text, way) {
    await this.page.evaluate(() => $('#field').focus())
    if (way === 'written') return this.#takeAsShown()
    if (way === 'pasted') await paste(this.page, text)
    for (const part of way === 'typed' ? text : [text]) {
      if (way === 'typed') await this.page.keyboard.type(part)
      await this.#see(`${way} ${part}`, this.box + this.signsIn(part))
    }
    if (this.kind.isRewrittenAtOnce) await this.#takeAsShown()
  }

  async #takeAsShown() {
    this.shown = (await stateOf(this.page)).text
    this.box = this.signsIn(this.shown)
    this.caret = undefined
    this.story.push(`sees ${this.shown}`)
  }

  async type(start, end, keys) {
    await this.#select(start, end)
    for (const [index, key] of [...keys].entries()) {
      await this.page.keyboard.type(key)
      const place = start + index
      await this.#see(`type ${key}`, this.#spliced(place, index ? place : end, key), place + 1)
    }
  }

  /** Deletes the character at `index`, and presses again if only a separator went. */
  async remove(index, key) {
    await this.#select(key === 'Backspace' ? index + 1 : index)
    const before = this.signsIn(this.shown)
    for (let count = 0; count < MOST_PRESSES; count++) {
      await this.page.keyboard.press(key)
      const isGone = this.signsIn((await stateOf(this.page)).text) !== before
      await this.#see(key, isGone ? this.#spliced(index, index + 1) : this.box, index)
      if (isGone) return
    }
    throw new Error(`The character stays:\n${this.story.join('\n')}`)
  }

  async clear(start, end, key = 'Backspace') {
    await this.#select(start, end)
    await this.page.keyboard.press(key)
    await this.#see(key, this.#spliced(start, end), start)
  }

  /** Cuts a part, and pastes it at a place in what is left. */
  async move(start, end, place) {
    const part = this.box.slice(start, end)
    await this.clear(start, end, 'ControlOrMeta+x')
    await this.#select(place)
    await this.page.keyboard.press('ControlOrMeta+v')
    await this.#see('paste', this.#spliced(place, place, part), place + part.length)
  }

  async undo() {
    const earlier = this.past.slice(0, -1)
    await this.page.keyboard.press('ControlOrMeta+z')
    await this.#see('undo', this.past.at(-1))
    this.past = earlier
  }

  /** Leaves the field and comes back. Gives what the form would post, or `null` if it is flagged. */
  async commit() {
    await this.page.keyboard.press('Tab')
    const { isFlagged, sent } = await stateOf(this.page)
    await this.page.keyboard.press('Shift+Tab')
    await this.#takeAsShown()
    return isFlagged ? null : sent
  }
}
