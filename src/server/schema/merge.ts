// A subclass shares its parent's table, and adds to it.
import { serverError } from '../peers.ts'
import { isSameName } from './renames.ts'
import { Table, type Column } from './table.ts'

const LONGEST_NAME = 64

function checkNames(table: Table): void {
  const { columns } = table
  const tooLong = [table, ...columns].find(({ name }) => name.length > LONGEST_NAME)
  if (tooLong)
    throw serverError(`the name ${tooLong.name} has more than ${LONGEST_NAME} characters`)
  const twice = columns.find(
    (column, index) => columns.findIndex(({ name }) => isSameName(name, column.name)) < index,
  )
  if (twice)
    throw serverError(`two properties of ${table.name} would share the column ${twice.name}`)
}

function united<Part extends { name: string }>(
  first: Part[],
  second: Part[],
  choose: (a: Part, b: Part) => Part = (a) => a,
): Part[] {
  const byName = new Map(first.map((part) => [part.name, part]))
  for (const part of second)
    byName.set(part.name, byName.has(part.name) ? choose(byName.get(part.name)!, part) : part)
  return [...byName.values()]
}

function wider(table: string, a: Column, b: Column): Column {
  const kinds = [a.type.name, b.type.name]
  if (kinds[0] === kinds[1]) return (b.type.length ?? 0) > (a.type.length ?? 0) ? b : a
  if (kinds.includes('integer') && kinds.includes('float')) return kinds[0] === 'float' ? a : b
  throw serverError(
    `the classes that share ${table} make ${a.name} both ${kinds.join(' and ')}. Give one its own @Store`,
  )
}

export function mergeTables(tables: Table[]): Table[] {
  const byName = new Map<string, Table>()
  for (const table of tables) {
    checkNames(table)
    const { name } = table
    const first = byName.get(name.toLowerCase()) ?? table
    if (first.name !== name)
      throw serverError(`the tables ${first.name} and ${name} differ only in case`)
    const columns = united(first.columns, table.columns, (a, b) => wider(name, a, b))
    const [indexes, foreignKeys] = [
      united(first.indexes, table.indexes),
      united(first.foreignKeys, table.foreignKeys),
    ]
    byName.set(name.toLowerCase(), new Table(name, { ...first, columns, indexes, foreignKeys }))
  }
  return [...byName.values()]
}
