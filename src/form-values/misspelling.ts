// A field's settings may have any key, for its transforms to read. So only a near miss can be told from those.
const SPELLINGS = { transforms: ['transforms', 'transform'], schema: ['schema'] }

/** Whether two words have the same letters, but for one. */
function areAlike(one: string, other: string): boolean {
  const spare = [...other]
  let missing = 0
  for (const letter of one) {
    if (spare.includes(letter)) spare.splice(spare.indexOf(letter), 1)
    else missing++
  }
  return missing < 2 && spare.length < 2
}

/** Says which key was probably meant to be one that the settings lack. */
export function misspellingIn(settings: object): string | undefined {
  for (const [known, spellings] of Object.entries(SPELLINGS)) {
    const isNear = (key: string): boolean =>
      spellings.some((spelling) => areAlike(key.toLowerCase(), spelling))
    const key = known in settings ? undefined : Object.keys(settings).find(isNear)
    if (key) return `"${key}" is no setting. Did you mean ${known}?`
  }
  return undefined
}
