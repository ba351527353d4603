// The types that TypeScript emits for decorated properties under `emitDecoratorMetadata`.
import { lineageOf, type Class } from './metadata.ts'

const KEY = 'design:type'

/** What `reflect-metadata` adds to `Reflect`, where an application has loaded it. */
interface MetadataApi {
  metadata?(key: unknown, value: unknown): (target: object, property?: string | symbol) => void
  defineMetadata?(key: unknown, value: unknown, target: object, property?: string | symbol): void
  getOwnMetadata?(key: unknown, target: object, property: string): unknown
}

/** By prototype, and then by property. */
const emitted = new WeakMap<object, Map<unknown, unknown>>()

/** The emitted code throws its types away unless `Reflect.metadata` exists. */
function listeningForTypes(api: MetadataApi): MetadataApi {
  if (api.metadata) return api
  const metadata: MetadataApi['metadata'] = (key, value) => (target, property) => {
    if (key === KEY) emitted.set(target, (emitted.get(target) ?? new Map()).set(property, value))
    // Some versions of reflect-metadata, if they load later, leave this function in place.
    api.defineMetadata?.(key, value, target, property)
  }
  return Object.defineProperty(api, 'metadata', {
    value: metadata,
    writable: true,
    configurable: true,
  })
}

const api = listeningForTypes(Reflect as MetadataApi)

export function emittedTypeOf(owner: Class, property: string): unknown {
  for (const type of lineageOf(owner)) {
    // `@Uses` puts a class between a type and the prototype that its fields were declared on.
    for (let holder = type.prototype; holder; holder = Object.getPrototypeOf(holder)) {
      const found =
        emitted.get(holder)?.get(property) ?? api.getOwnMetadata?.(KEY, holder, property)
      if (found) return found
    }
  }
  return undefined
}
