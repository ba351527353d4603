// Type-checked against the installed package, and never run.
import {
  ALWAYS,
  build,
  CALL,
  loadCss,
  openModal,
  toCents,
  toMoney,
  toTrimmed,
  transformField,
} from 'graftkit'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(value: Actual, proof: Same<Actual, Expected>) => void

build('#modal form', (form) => is<HTMLFormElement>()(form, true))
build('a.b[title="x, y"], svg circle', (one) =>
  is<HTMLAnchorElement | SVGCircleElement>()(one, true),
)
build(['main', '> input'], (input) => is<HTMLInputElement>()(input, true))
build('.plain', (element) => is<Element>()(element, true))
build<HTMLVideoElement>('.player', (video) => video.play())
build('.player', (video: HTMLVideoElement) => video.play())
build((element) => is<Element>()(element, true))
build({ selector: ALWAYS, type: CALL, callback: (element) => is<Element>()(element, true) })
build('input', 'keydown', (event) => event.key + event.currentTarget.value)
build('#modal', 'graft:modal-close', (event) => event.detail.reason)
build({ selector: 'a', type: 'click', args: [1], callback: (event, step) => event.clientX + step })
build({ selector: 'a', args: [1, 'b'], callback: (link, step) => is<number>()(step, true) })
loadCss('a.css').then((link) => is<HTMLLinkElement>()(link, true))
is<Promise<string>>()(openModal('Hello').closed, true)

// @ts-expect-error No args were given.
build({ selector: 'a', callback: (link: Element, step: number) => step })
// @ts-expect-error A click has no key.
build('a', 'click', (event) => event.key)
// @ts-expect-error The selector says that it is a form.
build('form', (video: HTMLVideoElement) => video)

const field = document.createElement('input')
is<number | null>()(transformField(field, [toTrimmed(), toCents()]).value, true)
is<string | null>()(transformField(field, toTrimmed()).value, true)
is<number | null>()(transformField(field, toMoney(), { submit: 'value' }).value, true)
