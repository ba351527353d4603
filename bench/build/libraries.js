// Each library, set up to call `found` once for each element of a behaviour. Stimulus and Alpine
// have no selectors, so `mark` gives the attribute that they look for.
export const LIBRARIES = {
  none: { register() {} },

  Graft: {
    async register(selectors, found) {
      const { build } = await import('../../dist/build/index.js')
      for (const selector of selectors) build(selector, found)
    },
  },

  'selector-observer': {
    async register(selectors, found) {
      const { observe } = await import('selector-observer')
      for (const selector of selectors) observe(selector, { add: found })
    },
  },

  Stimulus: {
    mark: (index) => `data-controller="b${index}"`,
    async register(selectors, found) {
      const { Application, Controller } = await import('@hotwired/stimulus')
      const application = Application.start()
      class Counter extends Controller {
        connect = found
      }
      selectors.forEach((_, index) => application.register(`b${index}`, Counter))
    },
  },

  Alpine: {
    mark: (index) => `x-b${index}`,
    async register(selectors, found) {
      const { default: Alpine } = await import('alpinejs')
      selectors.forEach((_, index) => Alpine.directive(`b${index}`, found))
      Alpine.start()
    },
  },

  '@itrocks/build': {
    async register(selectors, found) {
      const { build } = await import('@itrocks/build')
      for (const selector of selectors) build(selector, found)
    },
  },
}
