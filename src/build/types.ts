export type Root = Document | ShadowRoot | Element

/** A CSS selector, or a chain in which each entry continues every selector of the one before. */
export type Selector = string | readonly string[]

type After<Text, Separator extends string> = Text extends `${string}${Separator}${infer Rest}`
  ? After<Rest, Separator>
  : Text

type Before<Text, Separator extends string> = Text extends `${infer Head}${Separator}${string}`
  ? Before<Head, Separator>
  : Text

type Without<
  Text,
  Open extends string,
  Close extends string,
> = Text extends `${infer Head}${Open}${string}${Close}${infer Tail}`
  ? Without<`${Head}.${Tail}`, Open, Close>
  : Text

type Alternatives<List> = List extends `${infer First},${infer Rest}`
  ? First | Alternatives<Rest>
  : List

type Subject<Text> = After<After<After<After<Text, ' '>, '>'>, '+'>, '~'>

type ElementOfTag<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : Element

/** The element type that a literal selector picks: `HTMLFormElement` for `'#modal form'`. */
export type ElementOf<S> = S extends readonly [...string[], infer Last]
  ? ElementOf<Last>
  : Without<Without<S, '[', ']'>, '(', ')'> extends infer Plain
    ? Plain extends `${string})${string}`
      ? Element // Nested brackets hide the subject.
      : ElementOfTag<Before<Before<Before<Subject<Alternatives<Plain>>, '.'>, '#'>, ':'>>
    : never

export type EventOf<Type, Target> = (Type extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Type]
  : Event) & { readonly currentTarget: Target }

/** May return its cleanup function, or a promise of it. */
export type Callback<Subject, Args extends readonly unknown[] = []> = (
  subject: Subject,
  ...args: Args
) => unknown

/** Keeps `Args` from being inferred from the callback. `NoInfer` would stop it being spread. */
type Given<Args extends readonly unknown[]> = [Args][Args extends unknown ? 0 : never]

export interface BuildOptions<
  E extends Element = Element,
  S extends Selector = Selector,
  Type extends string = '@call',
  Args extends readonly unknown[] = [],
> {
  /** Which elements to attach to. @default ALWAYS */
  selector?: S
  /** `CALL` to run the callback once per element, or the name of an event to listen to. @default CALL */
  type?: Type
  /** Receives the element, or the event, and then `args`. */
  callback: Callback<NoInfer<Type> extends '@call' ? E : EventOf<NoInfer<Type>, E>, Given<Args>>
  /** More arguments for the callback. @default [] */
  args?: readonly [...Args]
  /** Lower runs first. @default 1000 */
  priority?: number
  /** The node whose descendants are watched. @default document */
  root?: Root
}
