import { allowBare, demand, typeDecorator, type TypeDecorator } from './decorate.ts'
import {
  classOf,
  inheritedNote,
  note,
  OF_CLASS,
  type Class,
  type ObjectOrType,
} from './metadata.ts'

interface Dependencies {
  /** Called with each class as `@Store` is applied to it. */
  setTransformers?: (target: Class) => void
  /** @default the class's name as it is */
  toStoreName: (className: string) => string
}

const dependencies: Dependencies = { toStoreName: (className) => className }

export function storeDependsOn({ setTransformers, toStoreName }: Partial<Dependencies>): void {
  dependencies.setTransformers = setTransformers ?? dependencies.setTransformers
  dependencies.toStoreName = toStoreName ?? dependencies.toStoreName
}

/** Marks a class as stored. `false` only keeps it from `setTransformers`. */
export const Store = allowBare((name: string | false = ''): TypeDecorator => {
  demand(name === false || typeof name === 'string', 'Store', 'a name or false', name)
  return typeDecorator('Store', (type) => {
    let settled = name
    // On first use, since a module's imports run before its own call to storeDependsOn().
    note(type, OF_CLASS, { store: () => (settled ||= dependencies.toStoreName(type.name)) })
    if (name !== false) dependencies.setTransformers?.(type)
  })
})

export const storeOf = (target: ObjectOrType): string | false =>
  (inheritedNote(classOf(target), 'store') as (() => string) | undefined)?.() ?? false
