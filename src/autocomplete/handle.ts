import { demandElement } from '../dom/options.ts'
import { sharedByElement } from '../dom/shared-state.ts'
import { rulesOf, type AutocompleteOptions, type Rules, type Tools } from './rules.ts'
import type { Choice, Chooser } from './source.ts'

type Kind<Control> = (
  control: Control,
  readRules: () => Rules,
  options: AutocompleteOptions,
) => Chooser

/** The three kinds of control. The on-demand script has only those that the page uses. */
export interface Kinds extends Tools {
  forInput: Kind<HTMLInputElement>
  forSelect: Kind<HTMLSelectElement>
  forMultiple: Kind<HTMLSelectElement>
}

export interface AutocompleteHandle {
  /** The id and the label that the text stands for, or the first of several. Setting it fires no event. */
  choice: Choice | null
  /** All that is chosen. Setting it fires no event. */
  choices: Choice[]
  destroy(): void
}

const handles = /* @__PURE__ */ sharedByElement<AutocompleteHandle>('autocompletes')

const copyOf = ({ id, label }: Choice): Choice => ({ id: `${id}`, label })

/** Attaches, unless the control has a handle. */
export function handleFor(
  control: HTMLInputElement | HTMLSelectElement,
  options: AutocompleteOptions,
  kinds: Kinds,
): AutocompleteHandle {
  demandElement('autocomplete', control)
  const existing = handles().get(control)
  if (existing) return existing
  const readRules = (): Rules => rulesOf(control, options, kinds)

  function attach(): Chooser {
    if (!(control instanceof HTMLSelectElement)) return kinds.forInput(control, readRules, options)
    return (control.multiple ? kinds.forMultiple : kinds.forSelect)(control, readRules, options)
  }

  let chooser = attach()
  /** Another kind needs a fresh start, and so does a list that gets parents or a button whose code has only just come. */
  const shape = (): string => `${control.multiple} ${!kinds.watchParents} ${!kinds.addClearButton}`
  let attachedShape = shape()
  const observer = new MutationObserver(() => {
    if (shape() === attachedShape) return
    attachedShape = shape()
    chooser.destroy()
    chooser = attach()
  })
  observer.observe(control, { attributeFilter: ['multiple', 'data-depends-on', 'data-clearable'] })

  const handle: AutocompleteHandle = {
    get choice() {
      return handle.choices[0] ?? null
    },
    set choice(choice) {
      handle.choices = choice ? [choice] : []
    },
    get choices() {
      return chooser.choices().map(copyOf)
    },
    set choices(choices) {
      chooser.set((choices ?? []).map(copyOf))
    },
    destroy() {
      if (handles().get(control) !== handle) return
      handles().delete(control)
      observer.disconnect()
      chooser.destroy()
    },
  }
  handles().set(control, handle)
  return handle
}
