// Which of the on-demand script's files each source goes into. Left to itself, the bundler would make a
// file for each set of parts that share a helper, and so many small files compress badly.

/**
 * @typedef {object} Piece A part of a manifest, or a module that only `load()` asks for.
 * @property {string} name
 * @property {string} entry The module that the bundler starts from.
 * @property {string} file Whoever imports this module builds on the piece.
 * @property {boolean} [isEntry] Whether a page asks for it, and not only for what builds on it.
 * @property {string[]} [hosts] The parts that it extends.
 */

/**
 * A source goes into the most specific part that all its users build on. They all build on the core.
 * @param {Piece[]} parts
 * @param {Piece[]} modules They take what is left, and make no part larger.
 * @param {(id: string) => readonly string[]} importsOf
 * @returns {(id: string) => string | null}
 */
export function findHomes(parts, modules, importsOf) {
  /** @type {Map<Piece, Set<string>>} */
  const reach = new Map()
  for (const piece of [...parts, ...modules]) {
    const ids = new Set([piece.entry])
    for (const id of ids) for (const imported of importsOf(id)) ids.add(imported)
    reach.set(piece, ids)
  }

  /** @type {(piece: Piece, id: string) => boolean} */
  const uses = (piece, id) => !!reach.get(piece)?.has(id)

  /** @type {(piece: Piece, part: Piece) => boolean} */
  function buildsOn(piece, part) {
    const hosts = parts.filter(({ name }) => piece.hosts?.includes(name))
    const isThroughHosts = hosts.length > 0 && hosts.every((host) => buildsOn(host, part))
    return part.name === 'core' || uses(piece, part.file) || isThroughHosts
  }

  /** @param {Piece} part */
  const dependentCount = (part) => parts.filter((other) => buildsOn(other, part)).length
  const specificFirst = parts.toSorted((one, other) => dependentCount(one) - dependentCount(other))

  return (id) => {
    const users = parts.filter((part) => part.isEntry && uses(part, id))
    if (!users.length) return modules.find((module) => uses(module, id))?.name ?? null
    return specificFirst.find((part) => users.every((user) => buildsOn(user, part)))?.name ?? null
  }
}
