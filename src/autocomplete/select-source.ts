import { MORE, type Source, type SummaryRecord } from './source.ts'

/** Letters whose stroke or ligature is not a separate accent in Unicode. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
}

/** Words in lower case without accents, each with a space before it. */
export const fold = (text: string): string =>
  ` ${text}`
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/[\s\p{P}]+/gu, ' ')
    .trimEnd()

/** happy-dom, where users run their own tests, has no `label` on an option. */
export const labelOf = (option: HTMLOptionElement): string =>
  option.label ?? option.getAttribute('label') ?? option.text.trim()

/** Searches a select's options: a whole label first, then its start, then the start of any word. */
export function selectSource(select: HTMLSelectElement): { source: Source; forget(): void } {
  let entries: { record: SummaryRecord; words: string }[] | undefined
  return {
    forget: () => (entries = undefined),
    source(query, { limit, offset }) {
      entries ??= [...select.querySelectorAll('option')]
        .filter(
          (option) =>
            option.value &&
            !option.closest('[hidden]:is(option,optgroup),[disabled]:is(option,optgroup)'),
        )
        .map((option) => ({
          record: [option.value, labelOf(option)],
          words: fold(labelOf(option)),
        }))
      const wanted = fold(query)
      const ranks: SummaryRecord[][] = [[], [], [], []]
      for (const { record, words } of entries) {
        const at = words.indexOf(wanted)
        if (at >= 0) ranks[at ? 2 : +(words !== wanted)]!.push(record)
        else if (words.includes(wanted.trim())) ranks[3]!.push(record)
      }
      // The middle of a word is a last resort, and all there is in a script without spaces.
      const inside = ranks.pop()!
      const found = ranks.some((rank) => rank[0]) ? ranks.flat() : inside
      const page = found.slice(offset, offset + limit)
      return found.length > offset + limit ? [...page, MORE] : page
    },
  }
}
