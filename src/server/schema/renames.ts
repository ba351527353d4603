interface Named {
  name: string
  formerNames: string[]
}

/** Neither engine heeds the case of a column's name. */
export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export interface Renames {
  /** In an order in which each new name is free. */
  steps: [from: string, to: string][]
  /** The name that something wanted has now, or nothing if it has to be added. */
  nameNow(wanted: string): string | undefined
  /** Why the data under a former name would be left behind. */
  problems: string[]
}

/** Those former names of something that still exist, and that nothing else wants. */
export const formersLeftOver = (one: Named, wanted: Named[], existing: string[]): string[] =>
  existing.filter(
    (name) =>
      one.formerNames.some((former) => isSameName(name, former)) &&
      !wanted.some((other) => isSameName(other.name, name)),
  )

/** Works out the renames among the columns of a table, or among tables. */
export function planRenames(wanted: Named[], existing: string[]): Renames {
  const places = existing.map((name) => ({ now: name, after: name }))
  const at = (name: string) => places.find(({ after }) => isSameName(after, name))
  const wantedAs = (name: string): Named | undefined =>
    wanted.find((one) => isSameName(one.name, name))
  const steps: Renames['steps'] = []
  // One rename may free the name that another needs.
  for (let pass = 0; pass < wanted.length; pass++) {
    for (const { name, formerNames } of wanted) {
      const former =
        !at(name) && formerNames.map(at).find((place) => place && place.now === place.after)
      if (!former) continue
      steps.push([former.now, name])
      former.after = name
    }
  }
  const problems = wanted.flatMap(({ name, formerNames }) =>
    formerNames.flatMap((former) => {
      if (wantedAs(former)?.formerNames.some((other) => isSameName(other, name)))
        return `cannot tell whether ${name} and ${former} have been swapped: use a third name`
      return at(former) && !wantedAs(former)
        ? `has both ${name} and its former name ${former}: merge them, and drop ${former}`
        : []
    }),
  )
  return { steps, nameNow: (name) => at(name)?.now, problems }
}
