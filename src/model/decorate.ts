// Makes decorators that work as standard ones and under `experimentalDecorators`.
import { modelError, shareNotebook, show, type AnyClass, type Class } from './metadata.ts'

export interface FieldDecorator {
  (value: unknown, context: ClassFieldDecoratorContext | ClassAccessorDecoratorContext): void
  (prototype: object, property: string, descriptor?: PropertyDescriptor): void
}

export type TypeDecorator = (type: AnyClass, context?: ClassDecoratorContext) => void

/** One whose arguments are all optional may be written without its brackets. */
export type Bare<Decorator, Arguments extends unknown[]> = Decorator &
  ((...given: Arguments) => Decorator)

const isContext = (value: unknown): value is DecoratorContext =>
  typeof (value as DecoratorContext | undefined)?.addInitializer === 'function'

/** Whether these are the arguments that the language gives to a decorator. */
const isApplication = ([target, second]: unknown[]): boolean =>
  isContext(second) ||
  typeof target === 'function' ||
  (typeof target === 'object' && second !== undefined)

export const isOnClass = ([, second]: unknown[]): boolean =>
  second === undefined || (isContext(second) && second.kind === 'class')

export function allowBare<
  Decorator extends (...given: never[]) => void,
  Arguments extends unknown[],
>(factory: (...given: Arguments) => Decorator): Bare<Decorator, Arguments> {
  const either = (...given: unknown[]): unknown =>
    isApplication(given)
      ? (factory as () => Decorator)()(...(given as never[]))
      : factory(...(given as Arguments))
  return either as unknown as Bare<Decorator, Arguments>
}

function metadataOf(name: string, context: DecoratorContext): object {
  if (!context.metadata)
    throw modelError(`@${name} needs decorator metadata: TypeScript 5.2 or later`)
  return context.metadata
}

export function fieldDecorator(
  name: string,
  apply: (holder: object, property: string) => void,
): FieldDecorator {
  return (target: unknown, second: unknown) => {
    const isStandard = isContext(second)
    const property = isStandard ? second.name : second
    const isInstanceField = isStandard
      ? (second.kind === 'field' || second.kind === 'accessor') && !second.static && !second.private
      : typeof target === 'object'
    if (!isInstanceField || typeof property !== 'string') {
      throw modelError(`@${name} goes on a public field of an instance`)
    }
    apply(isStandard ? metadataOf(name, second) : (target as object).constructor, property)
  }
}

export function typeDecorator<Result>(name: string, apply: (type: Class) => Result) {
  return (type: unknown, context?: ClassDecoratorContext): Result => {
    if (typeof type !== 'function' || !isOnClass([type, context]))
      throw modelError(`@${name} goes on a class`)
    // The class is not tied to its metadata until all its decorators have run.
    if (context) shareNotebook(metadataOf(name, context), type)
    return apply(type as Class)
  }
}

export function demand(isMet: unknown, name: string, accepts: string, given: unknown): void {
  if (!isMet) throw modelError(`@${name} accepts ${accepts}, not ${show(given)}`)
}
