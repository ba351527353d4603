import { demand, typeDecorator } from './decorate.ts'
import {
  note,
  OF_CLASS,
  ownMixinsOf,
  shareNotebook,
  type AnyClass,
  type Class,
} from './metadata.ts'

function lendMembers(from: object | null, to: object): void {
  if (!from || from === Object.prototype) return
  for (const name of Reflect.ownKeys(from)) {
    const isTaken =
      name in to && (!(name in Object.prototype) || Reflect.get(to, name) !== Reflect.get({}, name))
    if (!isTaken) Object.defineProperty(to, name, Object.getOwnPropertyDescriptor(from, name)!)
  }
  lendMembers(Object.getPrototypeOf(from), to)
}

/** Gives a class those properties, decorators and methods of some mixins that it lacks. */
export function Uses(
  ...mixins: AnyClass[]
): <Type extends AnyClass>(type: Type, context?: ClassDecoratorContext) => Type {
  for (const mixin of mixins) demand(mixin?.prototype, 'Uses', 'classes', mixin)
  return typeDecorator('Uses', (type): never => {
    // Only a constructor can give each instance its own initial values.
    const mixed = class extends type {
      constructor(...values: unknown[]) {
        super(...values)
        for (const Mixin of mixins) {
          for (const [name, value] of Object.entries(new (Mixin as Class)())) {
            if (Reflect.get(this, name) === undefined) Reflect.set(this, name, value)
          }
        }
      }
    }
    Object.defineProperty(mixed, 'name', { value: type.name })
    for (const { prototype } of mixins) lendMembers(prototype, mixed.prototype)
    note(type, OF_CLASS, { uses: [...ownMixinsOf(type), ...mixins] })
    shareNotebook(type, mixed)
    // It stands in for whichever class was decorated.
    return mixed as never
  })
}
