import { demand, typeDecorator, type TypeDecorator } from './decorate.ts'
import { note, notesOn, OF_CLASS, type Class } from './metadata.ts'

/** The properties that a list of this class shows after each label, in this order. */
export function ListColumns(...listColumns: string[]): TypeDecorator {
  for (const name of listColumns)
    demand(name && typeof name === 'string', 'ListColumns', 'property names', name)
  return typeDecorator('ListColumns', (type) => note(type, OF_CLASS, { listColumns }))
}

export const listColumnsOf = (type: Class): string[] | undefined =>
  notesOn(type, OF_CLASS).listColumns as string[] | undefined
